const absolute = (a: bigint): bigint => (a < 0n ? -a : a);

/** The binary digits of |a|, or one more just below a power of two. */
export function bitLength(a: bigint): number {
  const size = Math.abs(Number(a));
  if (size < Infinity) return size === 0 ? 0 : Math.floor(Math.log2(size)) + 1;
  const hex = absolute(a).toString(16);
  return 4 * hex.length - (Math.clz32(parseInt(hex[0], 16)) - 28);
}

export function integerGcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return absolute(a);
}

/** Rounded down, by Newton's iteration from above. */
export function integerSqrt(a: bigint): bigint {
  if (a === 0n) return a;
  let root = 1n << BigInt(Math.ceil(bitLength(a) / 2));
  for (;;) {
    const next = (root + a / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}
