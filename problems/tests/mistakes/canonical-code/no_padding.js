// like: leading_zeros_lost
function canonicalCode(lengths) {
  const next = Array(52).fill(0), counts = Array(52).fill(0);
  for (const length of lengths) counts[length]++;
  for (let length = 1; length <= 50; length++) {
    next[length] = (next[length - 1] + counts[length - 1]) * 2;
    if (next[length] + counts[length] > 2 ** length) return null;
  }
  return lengths.map((length) => (next[length]++).toString(2));
}
