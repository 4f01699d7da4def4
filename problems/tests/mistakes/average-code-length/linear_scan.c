// like: lone_symbol_no_bit
#include <stdio.h>
int main(void) {
    char line[200];
    double w[100], total = 0;
    int n;
    sscanf(fgets(line, sizeof line, stdin), "%d", &n);
    for (int i = 0; i < n; i++) sscanf(fgets(line, sizeof line, stdin) + 2, "%lf", w + i);
    for (; n > 1; n--) {
        for (int end = n - 1; end >= n - 2; end--)
            for (int i = 0; i < end; i++)
                if (w[i] < w[end]) { double t = w[i]; w[i] = w[end]; w[end] = t; }
        total += w[n - 2] += w[n - 1];
    }
    printf("%.9f\n", total / 100);
}
