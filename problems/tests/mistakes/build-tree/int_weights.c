// like: 32_bit_sums
#include <stdio.h>
struct entry { int weight, node; } heap[100002];
int size;
void push(struct entry e) {
    int at = ++size;
    for (; at > 1 && heap[at / 2].weight >= e.weight; at /= 2) heap[at] = heap[at / 2];
    heap[at] = e;
}
struct entry pop(void) {
    struct entry top = heap[1], e = heap[size--];
    int at = 1;
    for (int child; (child = 2 * at) <= size; at = child) {
        child += child < size && heap[child + 1].weight <= heap[child].weight;
        if (heap[child].weight >= e.weight) break;
        heap[at] = heap[child];
    }
    heap[at] = e;
    return top;
}
int main(void) {
    int n, weight;
    scanf("%d", &n);
    for (int i = 0; i < n; i++) scanf("%d", &weight), push((struct entry){weight, i});
    printf("%d\n", n - 1);
    while (size > 1) {
        struct entry a = pop(), b = pop();
        printf("%d %d\n", b.node, a.node);
        push((struct entry){(int)((unsigned)a.weight + b.weight), n++});
    }
}
