// like: ignores_the_limit
function lengthLimitedCode(weights, limit) {
  const n = weights.length, weight = [...weights], parent = [];
  const leaves = [...weights.keys()].sort((a, b) => weights[b] - weights[a]);
  let next = n;
  const take = () => (leaves.length && (next === weight.length || weight[leaves.at(-1)] < weight[next]) ? leaves.pop() : next++);
  while (weight.length < 2 * n - 1) {
    const a = take(), b = take();
    parent[a] = parent[b] = weight.push(weight[a] + weight[b]) - 1;
  }
  const depth = (node) => (node in parent ? 1 + depth(parent[node]) : 0);
  return weights.map((_, i) => depth(i) || 1);
}
