#include <stdio.h>

static char text[200002];
static long weight[256];
static int parent[256], side[256], used[256];

static int lightest(int nodes) {
    int best = -1;
    for (int i = 0; i < nodes; i++)
        if (weight[i] && !used[i] && (best < 0 || weight[i] < weight[best])) best = i;
    used[best] = 1;
    return best;
}

static void print_word(int node) {
    if (!parent[node]) return;
    print_word(parent[node]);
    putchar('0' + side[node]);
}

int main(void) {
    int symbols = 0;
    if (scanf("%200000s", text) != 1) text[0] = 0;
    for (char* c = text; *c; c++) symbols += !weight[(int)*c]++;
    for (int node = 128; node < 127 + symbols; node++) {
        int a = lightest(node), b = lightest(node);
        parent[a] = parent[b] = node;
        side[b] = 1;
        weight[node] = weight[a] + weight[b];
    }
    if (symbols == 1) parent[(int)text[0]] = 128;
    printf("%d\n", symbols);
    for (int c = 0; c < 128; c++) {
        if (!weight[c]) continue;
        printf("%c ", c);
        print_word(c);
        putchar('\n');
    }
    for (char* c = text; *c; c++) print_word(*c);
    putchar('\n');
}
