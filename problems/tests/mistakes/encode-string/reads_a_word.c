// like: first_word_only
#include <stdio.h>
char text[200002];
int weight[256], parent[256], bit[256], used[256];
void put(int node) {
    if (parent[node]) put(parent[node]), putchar('0' + bit[node]);
}
int take(void) {
    int best = 0;
    for (int i = 1; i < 256; i++)
        if (weight[i] && !used[i] && (!best || weight[i] <= weight[best])) best = i;
    used[best] = 1;
    return best;
}
int main(void) {
    int kinds = 0;
    scanf("%s", text);
    for (char* p = text; *p; p++) kinds += !weight[(int)*p]++;
    if (kinds == 1) parent[(int)text[0]] = 128;
    for (int node = 128; node < 127 + kinds; node++) {
        int a = take(), b = take();
        weight[parent[a] = parent[b] = node] = weight[a] + weight[b];
        bit[a] = 1;
    }
    printf("%d\n", kinds);
    for (int c = 1; c < 128; c++)
        if (weight[c]) printf("%c ", c), put(c), puts("");
    for (char* p = text; *p; p++) put(*p);
    puts("");
}
