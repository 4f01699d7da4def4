#include <stdio.h>

static int next[10000][2], nodes = 1;
static char symbol[10000], line[1000002], text[1000002];

int main(void) {
    int count = 0, node = 0, length = 0;
    if (!fgets(line, sizeof line, stdin) || sscanf(line, "%d", &count) != 1) return 1;
    while (fgets(line, sizeof line, stdin) && count-- > 0) {
        for (char* bit = line + 2; *bit >= '0'; bit++) {
            if (!next[node][*bit & 1]) next[node][*bit & 1] = nodes++;
            node = next[node][*bit & 1];
        }
        symbol[node] = line[0];
        node = 0;
    }
    for (char* bit = line; *bit >= '0'; bit++) {
        node = next[node][*bit & 1];
        if (!node) return puts("none") < 0;
        if (symbol[node]) text[length++] = symbol[node], node = 0;
    }
    if (node) return puts("none") < 0;
    printf("some\n%s\n", text);
}
