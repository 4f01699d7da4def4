// like: never_runs_out
#include <stdio.h>
int lengths[50000];
unsigned long long counts[51], next[51];
int main(void) {
    int n;
    scanf("%d", &n);
    for (int i = 0; i < n; i++) scanf("%d", lengths + i), counts[lengths[i]]++;
    for (int bits = 1; bits <= 50; bits++) next[bits] = (next[bits - 1] + counts[bits - 1]) << 1;
    printf("some\n%d\n", n);
    for (int i = 0; i < n; i++, puts("")) {
        unsigned long long code = next[lengths[i]]++;
        for (int bit = lengths[i]; bit--;) putchar('0' + (code >> bit & 1));
    }
}
