// like: nothing
function buildTree(weights) {
  const leaves = weights.map((weight, node) => [weight, node]).sort().reverse();
  const made = [], merges = [];
  let next = 0;
  const take = () => (leaves.length && (next === made.length || leaves.at(-1)[0] <= made[next][0]) ? leaves.pop() : made[next++]);
  while (merges.length < weights.length - 1) {
    const a = take(), b = take();
    made.push([a[0] + b[0], weights.length + merges.length]);
    merges.push({ left: a[1], right: b[1] });
  }
  return merges;
}
