// like: divides_by_the_sum
function averageCodeLength(symbols) {
  const all = symbols.reduce((sum, s) => sum + s.frequency, 0);
  if (all === 0) return 0;
  let shares = symbols.map((s) => s.frequency / all);
  let bits = shares.length === 1 ? 1 : 0;
  while (shares.length > 1) {
    const [a, b, ...rest] = shares.sort((x, y) => x - y);
    bits += a + b;
    shares = [a + b, ...rest];
  }
  return bits;
}
