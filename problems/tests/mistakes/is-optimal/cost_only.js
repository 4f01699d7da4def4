// like: no_prefix_test
function isOptimal(weights, codewords) {
  const leaves = weights.map(BigInt).sort((a, b) => Number(b - a)), made = [];
  let next = 0, best = weights.length === 1 ? leaves[0] : 0n;
  const take = () => (leaves.length && (next === made.length || leaves.at(-1) < made[next]) ? leaves.pop() : made[next++]);
  while (made.length < weights.length - 1) {
    made.push(take() + take());
    best += made.at(-1);
  }
  return weights.reduce((sum, weight, i) => sum + BigInt(weight * codewords[i].length), 0n) === best;
}
