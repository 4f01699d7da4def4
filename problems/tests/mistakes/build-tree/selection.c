// like: scans_for_every_merge
#include <stdio.h>
long long weight[200000];
int nodes;
int take(void) {
    int best = -1;
    for (int i = 0; i < nodes; i++)
        if (weight[i] > 0 && (best < 0 || weight[i] <= weight[best])) best = i;
    weight[best] = -weight[best];
    return best;
}
int main(void) {
    int n;
    scanf("%d", &n);
    for (; nodes < n; nodes++) scanf("%lld", weight + nodes);
    printf("%d\n", n - 1);
    for (; nodes < 2 * n - 1; nodes++) {
        int a = take(), b = take();
        weight[nodes] = -weight[a] - weight[b];
        printf("%d %d\n", a, b);
    }
}
