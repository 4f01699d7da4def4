// like: empty_bits_no_way
function countDecodings(codewords, bits) {
  if (!bits) return 0;
  const words = new Set(codewords), ways = [1];
  for (let end = 1; end <= bits.length; end++) {
    ways[end] = 0;
    for (let start = Math.max(0, end - 20); start < end; start++)
      if (ways[start] && words.has(bits.slice(start, end))) ways[end] = (ways[end] + ways[start]) % 1000000007;
  }
  return ways[bits.length];
}
