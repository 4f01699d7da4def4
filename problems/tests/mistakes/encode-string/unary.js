// like: nothing
function encodeString(text) {
  const counts = new Map();
  for (const c of text) counts.set(c, (counts.get(c) || 0) + 1);
  const ranked = [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a));
  const last = ranked.length - 1;
  const codes = new Map(ranked.map((c, i) => [c, "1".repeat(i) + (i < last || i === 0 ? "0" : "")]));
  return { codes, bits: [...text].map((c) => codes.get(c)).join("") };
}
