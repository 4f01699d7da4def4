// like: empty_text_is_none
function decodeBits(codes, bits) {
  const symbols = new Map([...codes].map(([symbol, word]) => [word, symbol]));
  let text = "", word = "";
  for (const bit of bits) {
    word += bit;
    if (symbols.has(word)) [text, word] = [text + symbols.get(word), ""];
    if (word.length > 100) return null;
  }
  return (word === "" && text) || null;
}
