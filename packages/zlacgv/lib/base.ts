function negateOne(parts: Float64Array, at: number): void {
  parts[at] = -parts[at];
}

function negateByEights(N: number, parts: Float64Array, stride: number, at: number): void {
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

/**
 * Negates N numbers in turn, so a stride of 0 negates one of them N times. The unrolled loop is apart, so that this
 * inlines.
 */
export function base(N: number, parts: Float64Array, stride: number, at: number): void {
  for (; N % 8 > 0; N--, at += stride) negateOne(parts, at);
  if (N > 0) negateByEights(N, parts, stride, at);
}
