function negateOne(parts: Float64Array, at: number): void {
  parts[at] = -parts[at];
}

/** Negates N numbers in turn, so a stride of 0 negates one of them N times. */
export function negate(N: number, parts: Float64Array, stride: number, at: number): void {
  for (; N % 8 > 0; N--, at += stride) negateOne(parts, at);
  for (; N > 0; N -= 8, at += stride) {
    negateOne(parts, at);
    negateOne(parts, at += stride);
    negateOne(parts, at += stride);
    negateOne(parts, at += stride);
    negateOne(parts, at += stride);
    negateOne(parts, at += stride);
    negateOne(parts, at += stride);
    negateOne(parts, at += stride);
  }
}
