// like: misses_duplicates
function prefixConflict(codewords) {
  const order = [...codewords.keys()].sort((a, b) => (codewords[a] < codewords[b] ? 1 : codewords[a] > codewords[b] ? -1 : 0));
  for (let i = 1; i < order.length; i++) {
    const short = codewords[order[i]], long = codewords[order[i - 1]];
    if (long.length > short.length && long.startsWith(short)) return { prefix: order[i], word: order[i - 1] };
  }
  return null;
}
