// like: splits_in_halves
function buildCode(weights) {
  const words = weights.map(() => "0");
  const divide = (group, path) => {
    if (group.length === 1) return void (words[group[0]] = path || "0");
    const all = group.reduce((sum, i) => sum + weights[i], 0);
    let cut = 1, left = weights[group[0]];
    while (cut < group.length - 1 && 2 * left + weights[group[cut]] <= all) left += weights[group[cut++]];
    divide(group.slice(0, cut), path + "1");
    divide(group.slice(cut), path + "0");
  };
  divide([...weights.keys()].sort((a, b) => weights[b] - weights[a]), "");
  return words;
}
