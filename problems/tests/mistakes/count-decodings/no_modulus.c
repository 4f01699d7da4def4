// like: never_reduces
#include <stdio.h>
#include <string.h>
char words[100][22], bits[100030];
unsigned long long ways[100030];
int main(void) {
    int n;
    scanf("%d", &n);
    for (int i = 0; i < n; i++) scanf("%s", words[i]);
    scanf("%s", bits);
    int length = strlen(bits);
    ways[length] = 1;
    for (int at = length - 1; at >= 0; at--)
        for (int i = 0; i < n; i++)
            if (!strncmp(bits + at, words[i], strlen(words[i]))) ways[at] += ways[at + strlen(words[i])];
    printf("%lld\n", (long long)ways[0]);
}
