// The matrix multiply, in which the factorizations spend their time.
import type { Reals } from '@strided/internal-strided';
import { TILE, pack } from '../basics/copy.ts';
import { scale } from '../basics/scale.ts';
import { packedBlocks } from '../basics/scratch.ts';
import { at, block, transposed, type View } from '../basics/view.ts';
import { gemv } from './gemv.ts';
import { tileSums } from './tile.ts';

/** The depth of a packed block, and its rows of A and columns of B. Both blocks fit the second-level cache. */
const DEPTH = 256;
const BLOCK = 128;

/** Where the blocks lie in the scratch, after the sums of one tile. */
const A_AT = TILE * TILE;
const B_AT = A_AT + BLOCK * DEPTH;

/** Multiplies the packed blocks into the elements `(i, j)` of C with `i - j >= low`. */
function multiplyPacked(alpha: number, packed: Float64Array, depth: number, beta: number, C: View<Reals>,
  low: number): void {
  const { data, rows, columns, down } = C;
  for (let j = 0; j < columns; j += TILE) {
    for (let i = 0; i < rows; i += TILE) {
      if (i + TILE - 1 - j < low) continue;
      tileSums(packed, A_AT + i * depth, B_AT + j * depth, depth);
      const height = Math.min(rows - i, TILE);
      const width = Math.min(columns - j, TILE);
      for (let n = 0; n < width; n++) {
        for (let m = Math.max(low + j + n - i, 0), p = at(C, i + m, j + n); m < height; m++, p += down) {
          const sum = alpha * packed[m + n * TILE];
          data[p] = beta === 0 ? sum : sum + beta * data[p];
        }
      }
    }
  }
}

function multiplyBlocks(alpha: number, A: View<Reals>, B: View<Reals>, beta: number, C: View<Reals>,
  low: number): void {
  const packed = packedBlocks();
  for (let k = 0; k < A.columns; k += DEPTH, beta = 1) {
    const depth = Math.min(A.columns - k, DEPTH);
    for (let j = 0; j < C.columns; j += BLOCK) {
      const columns = Math.min(C.columns - j, BLOCK);
      pack(transposed(block(B, k, j, depth, columns)), packed, B_AT);
      for (let i = Math.max(low + j, 0); i < C.rows; i += BLOCK) {
        const rows = Math.min(C.rows - i, BLOCK);
        pack(block(A, i, k, rows, depth), packed, A_AT);
        multiplyPacked(alpha, packed, depth, beta, block(C, i, j, rows, columns), low - i + j);
      }
    }
  }
}

/** C := alpha*A*B + beta*C */
export function multiply(alpha: number, A: View<Reals>, B: View<Reals>, beta: number, C: View<Reals>): void {
  const { rows, columns } = C;
  if (rows === 0 || columns === 0) return;
  if (alpha === 0 || A.columns === 0) scale(beta, C);
  else if (columns === 1) gemv(alpha, A, B, beta, C);
  else if (rows === 1) gemv(alpha, transposed(B), transposed(A), beta, transposed(C));
  else multiplyBlocks(alpha, A, B, beta, C, -columns);
}

/** C := alpha*A*B + beta*C for the lower trapezoid of C alone, with no side empty. */
export function multiplyLower(alpha: number, A: View<Reals>, B: View<Reals>, beta: number, C: View<Reals>): void {
  multiplyBlocks(alpha, A, B, beta, C, 0);
}
