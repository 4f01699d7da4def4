// like: sorted_once
function buildTree(weights) {
  const queue = [...weights.keys()].sort((a, b) => weights[a] - weights[b] || b - a);
  const merges = [];
  for (let at = 0; at + 1 < queue.length; at += 2) {
    queue.push(weights.length + merges.length);
    merges.push({ left: queue[at + 1], right: queue[at] });
  }
  return merges;
}
