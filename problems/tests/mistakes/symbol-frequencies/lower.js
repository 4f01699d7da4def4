// like: ignores_case
function symbolFrequencies(text) {
  const shares = new Map();
  for (const c of text.toLowerCase()) shares.set(c, (shares.get(c) ?? 0) + 100 / text.length);
  return shares;
}
