// like: indexes_after_sorting
function prefixConflict(codewords) {
  codewords.sort();
  for (let i = codewords.length - 1; i > 0; i--)
    if (codewords[i].startsWith(codewords[i - 1])) return { prefix: i - 1, word: i };
  return null;
}
