// like: entropy
function averageCodeLength(symbols) {
  let bits = 0;
  for (const { frequency } of symbols) if (frequency > 0) bits -= (frequency / 100) * Math.log2(frequency / 100);
  return bits;
}
