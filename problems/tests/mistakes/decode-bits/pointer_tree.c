// like: dead_end_crashes
#include <stdio.h>
#include <stdlib.h>
struct node { struct node* next[2]; int symbol; } root;
char line[1000005], text[1000005];
int main(void) {
    for (int n = atoi(fgets(line, sizeof line, stdin)); n--;) {
        struct node* at = &root;
        for (char* p = fgets(line, sizeof line, stdin) + 2; *p != '\n'; at = at->next[*p++ & 1])
            if (!at->next[*p & 1]) at->next[*p & 1] = calloc(1, sizeof root);
        at->symbol = line[0];
    }
    struct node* at = &root;
    int length = 0;
    for (char* p = fgets(line, sizeof line, stdin); *p != '\n'; p++) {
        at = at->next[*p & 1];
        if (at->symbol) text[length++] = at->symbol, at = &root;
    }
    at == &root ? printf("some\n%s\n", text) : puts("none");
}
