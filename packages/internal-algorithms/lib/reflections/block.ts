// Several reflections at once: H0*H1*... = I - V*T*V^T, with T upper triangular, so that the multiply does the work.
// Schreiber and Van Loan, "A storage-efficient WY representation for products of Householder transformations", 1989.
import { get, set, setIdentity } from '../basics/lines.ts';
import { giveBack, take } from '../basics/scratch.ts';
import { block, transposed, type View } from '../basics/view.ts';
import { multiply, multiplyLower } from '../multiply/multiply.ts';
import { reflect } from './reflection.ts';

/** The most reflections in a block, and the columns that it is applied to at a time. */
export const BLOCK_REFLECTIONS = 32;
const REFLECTED_COLUMNS = 256;

/** The doubles of workspace of any function here. */
export const BLOCK_WORKSPACE = 2 * BLOCK_REFLECTIONS * (BLOCK_REFLECTIONS + REFLECTED_COLUMNS);

/** Up to these sizes, making T takes longer than it saves. */
const FEW_COLUMNS = 8;
export const FEW_ELEMENTS = 2500;

/** Makes T, and writes out the top square of V with its ones and zeros. */
function makeBlock(V: View, tau: View, top: View, T: View): void {
  const n = V.columns;
  setIdentity(top);
  for (let j = 0; j < n; j++) {
    for (let i = j + 1; i < n; i++) set(top, i, j, get(V, i, j));
  }
  // The lower triangle of T holds V^T*V at first.
  multiplyLower(1, transposed(top), top, 0, T);
  multiplyLower(1, transposed(block(V, n, 0)), block(V, n, 0), 1, T);
  for (let j = 0; j < n; j++) {
    // T01 := -tau*T00*V0^T*v, where V0^T*v is in row j, and is cleared as it is used.
    for (let i = 0; i < j; i++) {
      let sum = 0;
      for (let k = i; k < j; k++) sum += get(T, i, k) * get(T, j, k);
      set(T, i, j, -get(tau, j) * sum);
      set(T, j, i, 0);
    }
    set(T, j, j, get(tau, j));
  }
}

/** C := Q*C, or Q^T*C with `trans`, for at most BLOCK_REFLECTIONS reflections. */
function reflectBlock(trans: boolean, V: View, tau: View, C: View): void {
  const n = V.columns;
  const top = take(n, n);
  const T = take(n, n);
  const rest = block(V, n, 0);
  const room = take(2 * n, REFLECTED_COLUMNS);
  makeBlock(V, tau, top, T);
  for (let j = 0; j < C.columns; j += REFLECTED_COLUMNS) {
    const columns = Math.min(C.columns - j, REFLECTED_COLUMNS);
    const C1 = block(C, 0, j, n, columns);
    const C2 = block(C, n, j, rest.rows, columns);
    const W = block(room, 0, 0, n, columns);
    const TW = block(room, n, 0, n, columns);
    // W := V^T*C
    multiply(1, transposed(top), C1, 0, W);
    multiply(1, transposed(rest), C2, 1, W);
    // C := C - V*T*W, or with T^T.
    multiply(1, trans ? transposed(T) : T, W, 0, TW);
    multiply(-1, top, TW, 1, C1);
    multiply(-1, rest, TW, 1, C2);
  }
  giveBack(top);
}

/**
 * C := Q*C, or Q^T*C with `trans`, where column j of V holds the v of reflection j below its diagonal.
 * For C*Q, pass the transpose of C and set `trans`.
 */
export function applyQ(trans: boolean, V: View, tau: View, C: View): void {
  const n = V.columns;
  const isSmall = C.columns <= FEW_COLUMNS || C.rows * C.columns <= FEW_ELEMENTS;
  const width = isSmall ? 1 : Math.min(4 * Math.ceil(C.columns / 8), BLOCK_REFLECTIONS);
  const blocks = Math.ceil(n / width);
  for (let k = 0; k < blocks; k++) {
    const j = (trans ? k : blocks - 1 - k) * width;
    if (isSmall) reflect(get(tau, j), V, j, j, C);
    else reflectBlock(trans, block(V, j, j, V.rows - j, Math.min(n - j, width)), block(tau, j, 0), block(C, j, 0));
  }
}
