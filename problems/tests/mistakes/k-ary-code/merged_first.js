// like: deepest_wins_ties
function kAryCode(weights, k) {
  const leaves = weights.sort((a, b) => b - a), made = [];
  while (leaves.length < k || (leaves.length - 1) % (k - 1)) leaves.push(0);
  let next = 0, cost = 0;
  for (let left = leaves.length; left > 1; left -= k - 1) {
    let sum = 0, height = 0;
    for (let i = 0; i < k; i++) {
      const isLeaf = leaves.length && (next === made.length || leaves.at(-1) < made[next][0]);
      const [w, h] = isLeaf ? [leaves.pop(), 0] : made[next++];
      [sum, height] = [sum + w, Math.max(height, h + 1)];
    }
    made.push([sum, height]);
    cost += sum;
  }
  return { cost, longest: made.at(-1)[1] };
}
