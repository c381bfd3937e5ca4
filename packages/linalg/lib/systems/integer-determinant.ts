// The exact determinant of a matrix of integers: elimination modulo primes, and the Chinese remainder theorem.
// Von zur Gathen and Gerhard, "Modern Computer Algebra", section 5.5.
import type { View } from '@strided/internal-algorithms';
import { arrayOf, rowOf } from '@strided/internal-matrix';

/** Hadamard's bound, the product of the rows' lengths, in bits. It is -Infinity if a row is zero. */
function mostBits(A: View): number {
  let bits = 0;
  for (let i = 0; i < A.rows; i++) {
    const row = arrayOf(rowOf(A, i));
    const largest = row.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
    if (largest === 0) return -Infinity;
    bits += Math.log2(largest) + Math.log2(row.reduce((sum, x) => sum + (x / largest) ** 2, 0)) / 2;
  }
  return bits;
}

function primeBelow(limit: number): number {
  for (let candidate = limit - 1;; candidate--) {
    let divisor = 2;
    while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor++;
    if (divisor * divisor > candidate) return candidate;
  }
}

/** x^(p - 2), which Fermat's little theorem makes the inverse of x modulo p. */
function inverseModulo(x: number, p: number): number {
  let result = 1;
  for (let exponent = p - 2, square = x; exponent > 0; exponent >>= 1, square = square * square % p) {
    if (exponent % 2 === 1) result = result * square % p;
  }
  return result;
}

/** An element is reduced only when its row or column becomes the pivot's. Until then it gains n products at most. */
function determinantModulo(A: View, p: number): number {
  const n = A.rows;
  const rows = Array.from({ length: n }, (_, i) => arrayOf(rowOf(A, i)).map((x) => x % p));
  let determinant = 1;
  for (let k = 0; k < n; k++) {
    const chosen = rows.findIndex((row, i) => i >= k && row[k] % p !== 0);
    if (chosen < 0) return 0;
    const pivotRow = rows[chosen];
    rows[chosen] = rows[k];
    for (let j = k; j < n; j++) pivotRow[j] %= p;
    determinant = (chosen === k ? determinant : -determinant) * pivotRow[k] % p;
    const reciprocal = inverseModulo(pivotRow[k], p);
    for (let i = k + 1; i < n; i++) {
      const row = rows[i];
      const multiplier = row[k] % p * reciprocal % p;
      if (multiplier === 0) continue;
      for (let j = k + 1; j < n; j++) row[j] -= multiplier * pivotRow[j];
    }
  }
  return determinant;
}

/** The double nearest to the determinant. It takes one elimination for about every 20 bits of Hadamard's bound. */
export function integerDeterminant(A: View): number {
  let value = 0n;
  let modulus = 1n;
  // With primes of this size, n products add up exactly in a double.
  let p = Math.floor(Math.sqrt(Number.MAX_SAFE_INTEGER / (A.rows + 1)));
  // One more bit holds the sign, and another covers the rounding of the bound.
  for (let bits = mostBits(A) + 2; bits > 0; bits -= Math.log2(p)) {
    p = primeBelow(p);
    const prime = BigInt(p);
    const shortfall = (determinantModulo(A, p) - Number(value % prime)) % p + p;
    value += modulus * BigInt(shortfall % p * inverseModulo(Number(modulus % prime), p) % p);
    modulus *= prime;
  }
  return Number(2n * value > modulus ? value - modulus : value);
}
