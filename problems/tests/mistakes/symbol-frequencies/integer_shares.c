// like: whole_division
#include <stdio.h>
int main(void) {
    int counts[128] = {0}, length = 0, kinds = 0;
    for (int c; (c = getchar()) != '\n'; length++) kinds += !counts[c]++;
    printf("%d\n", kinds);
    for (int c = 127; c; c--)
        if (counts[c]) printf("%c %.8f\n", c, (double)(counts[c] * 100 / length));
}
