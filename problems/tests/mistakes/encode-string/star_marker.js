// like: marks_inner_nodes
function encodeString(text) {
  const counts = new Map();
  for (const c of text) counts.set(c, (counts.get(c) || 0) + 1);
  const nodes = [...counts].map(([c, n]) => ({ c, n }));
  while (nodes.length > 1) {
    nodes.sort((a, b) => a.n - b.n);
    const [r, l] = nodes.splice(0, 2);
    nodes.unshift({ c: "*", n: l.n + r.n, l, r });
  }
  const codes = new Map();
  const visit = (node, path) => {
    if (!node) return;
    if (node.c !== "*") codes.set(node.c, path || "1");
    visit(node.l, path + "0");
    visit(node.r, path + "1");
  };
  visit(nodes[0], "");
  return { codes, bits: [...text].map((c) => codes.get(c) ?? "").join("") };
}
