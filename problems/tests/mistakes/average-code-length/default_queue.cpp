// like: heaviest_first
#include <cstdio>
#include <queue>
int main() {
    int n;
    std::priority_queue<double> queue;
    scanf("%d", &n);
    for (int i = 0; i < n; ++i) {
        double f;
        scanf("%*c%*c%lf", &f);
        queue.push(f);
    }
    double sum = n == 1 ? queue.top() : 0;
    while (queue.size() > 1) {
        double a = queue.top();
        queue.pop();
        a += queue.top();
        queue.pop();
        sum += a;
        queue.push(a);
    }
    printf("%.8f\n", sum / 100);
}
