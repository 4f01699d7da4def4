// like: best_for_the_message_alone
function messageSize(text) {
  const counts = {};
  for (const c of text) counts[c] = (counts[c] ?? 0) + 1;
  const nodes = Object.values(counts).map((n) => [n, 1]);
  const kinds = nodes.length, width = Math.max(1, Math.ceil(Math.log2(kinds)));
  let huffman = 8 * kinds + (kinds === 1 ? text.length + 1 : 0);
  while (nodes.length > 1) {
    nodes.sort((a, b) => b[0] - a[0]);
    const a = nodes.pop(), b = nodes.pop();
    nodes.push([a[0] + b[0], a[1] + b[1]]);
    huffman += a[0] + b[0] + a[1] + b[1];
  }
  return { plain: 8 * text.length, fixed: width * text.length + kinds * (8 + width), huffman };
}
