// like: misses_a_later_prefix
#include <stdio.h>
char word[2000002];
int next[2000002][2], owner[2000002], nodes;
int main(void) {
    int n;
    scanf("%d", &n);
    for (int i = 0; i < n; i++) {
        int at = 0;
        scanf("%s", word);
        for (char* p = word; *p; p++) {
            if (!next[at][*p & 1]) next[at][*p & 1] = ++nodes;
            at = next[at][*p & 1];
            if (owner[at]) return printf("some\n%d\n%d\n", owner[at] - 1, i), 0;
        }
        owner[at] = i + 1;
    }
    puts("none");
}
