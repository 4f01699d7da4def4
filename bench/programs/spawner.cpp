// spawner COUNT INPUT PROGRAM [ARGUMENT...]: the least that running a program COUNT times can cost.

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdlib>

int main(int argc, char** argv) {
    if (argc < 4) return 2;
    posix_spawn_file_actions_t streams;
    posix_spawn_file_actions_init(&streams);
    posix_spawn_file_actions_addopen(&streams, STDIN_FILENO, argv[2], O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&streams, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    for (int left = std::atoi(argv[1]); left > 0; --left) {
        pid_t child = 0;
        int status = 0;
        if (posix_spawnp(&child, argv[3], &streams, nullptr, argv + 3, environ) != 0) return 1;
        if (waitpid(child, &status, 0) != child || status != 0) return 1;
    }
}
