// like: never_reduces
#include <stdio.h>
#include <string.h>
char words[100][22], bits[100030];
long long ways[100030] = {1};
int main(void) {
    int n;
    scanf("%d", &n);
    for (int i = 0; i < n; i++) scanf("%s", words[i]);
    scanf("%s", bits);
    int length = strlen(bits);
    for (int at = 0; at < length; at++) {
        ways[at] %= 1000000009;
        for (int i = 0; i < n; i++)
            if (!strncmp(bits + at, words[i], strlen(words[i]))) ways[at + strlen(words[i])] += ways[at];
    }
    printf("%lld\n", ways[length] % 1000000009);
}
