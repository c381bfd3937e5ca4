// A = L*L^T, or A = L*U, a supernode at a time: each takes the updates of earlier ones, and is then factored densely.
//
// It is LU if `swaps` has elements. `panels` then holds L and after it U^T, and `values` holds the graph's entries and
// after them their mirror images. Rows are swapped only within a diagonal block, and earlier panels keep their rows.
// The kernel gives 0, or for Cholesky one more than the first column whose pivot is not positive.
import {
  at,
  block,
  cholesky,
  get,
  lu,
  multiply,
  reserve,
  set,
  solveLower,
  swapRows,
  transposed,
  view,
  type Pivots,
  type View,
} from '@strided/internal-algorithms';
import { defineKernel } from '@strided/internal-kernels';
import { wasm } from '@strided/internal-native/module';
import { MOST_WIDTH } from '../../analysis/supernodes.ts';
import { TINY_PIVOT, panelOf } from '../panels.ts';

/** From this depth an update repays the multiply's packing. */
const MULTIPLIED_FROM = 12;

/** The rows of an update that are multiplied at a time. */
const UPDATE_ROWS = 256;

/** Some rows of an earlier panel, and where they lie in the one that they update. */
interface Update {
  /** The rows that are columns of the target. They come first. */
  width: number;
  targetRows: Int32Array;
}

/** target := target - A*B^T, on and below the diagonal. A and B are the update's rows, of either triangle. */
function subtractUpdate(target: View, A: View, B: View, { width, targetRows }: Update, room: Float64Array): void {
  const { data, rows, columns: depth, across } = A;
  for (let top = 0; top < rows; top += UPDATE_ROWS) {
    const bottom = Math.min(top + UPDATE_ROWS, rows);
    const product = view(bottom - top, width, room, 1, bottom - top, 0);
    const isMultiplied = depth >= MULTIPLIED_FROM;
    if (isMultiplied) multiply(1, block(A, top, 0, product.rows), transposed(block(B, 0, 0, width)), 0, product);
    for (let j = 0; j < width; j++) {
      const column = at(target, 0, targetRows[j]);
      const first = Math.max(top, j);
      if (isMultiplied) {
        for (let i = first, p = at(product, i - top, j); i < bottom; i++, p++) data[column + targetRows[i]] -= room[p];
        continue;
      }
      for (let k = 0, start = A.offset; k < depth; k++, start += across) {
        const factor = data[at(B, j, k)];
        for (let i = first; i < bottom; i++) data[column + targetRows[i]] -= data[start + i] * factor;
      }
    }
  }
}

function finishCholesky(L: View): number {
  const L11 = block(L, 0, 0, L.columns);
  const status = cholesky(false, L11);
  // L21 := A21*L11^-T
  if (status === 0) solveLower(L11, false, transposed(block(L, L.columns, 0)));
  return status;
}

/** The diagonal block is joined in L's panel, factored there, and parted again. */
function finishLu(L: View, U: View, swaps: Pivots): void {
  const width = L.columns;
  for (let j = 0; j < width; j++) {
    for (let i = j + 1; i < width; i++) set(L, j, i, get(U, i, j));
  }
  lu(block(L, 0, 0, width), swaps);
  for (let j = 0; j < width; j++) {
    set(U, j, j, get(L, j, j) === 0 ? TINY_PIVOT : get(L, j, j));
    set(L, j, j, 1);
    for (let i = j + 1; i < width; i++) {
      set(U, i, j, get(L, j, i));
      set(L, j, i, 0);
    }
  }
  // U12 := L11^-1*P*A12, and L21 := A21*U11^-1
  const U12 = transposed(block(U, width, 0));
  swapRows(U12, swaps, 0, width);
  solveLower(block(L, 0, 0, width), true, U12);
  solveLower(block(U, 0, 0, width), false, transposed(block(L, width, 0)));
}

function base(columnStarts: Int32Array, rowStarts: Int32Array, rowIndices: Int32Array, panelStarts: Int32Array,
  updateStarts: Int32Array, updates: Int32Array, loadStarts: Int32Array, loads: Int32Array, _tasks: Int32Array,
  values: Float64Array, swaps: Int32Array, panels: Float64Array): number {
  const layout = { columnStarts, rowStarts, rowIndices, panelStarts };
  const count = columnStarts.length - 1;
  const isLu = swaps.length > 0;
  const upper = isLu ? panelStarts[count] : 0;
  const rowInPanel = new Int32Array(columnStarts[count]);
  const targetRows = new Int32Array(columnStarts[count]);
  const room = new Float64Array(UPDATE_ROWS * MOST_WIDTH);
  reserve('a sparse factorization');
  panels.fill(0);
  for (let s = 0; s < count; s++) {
    const L = panelOf(layout, panels, 0, s);
    const U = panelOf(layout, panels, upper, s);
    for (let i = 0; i < L.rows; i++) rowInPanel[rowIndices[rowStarts[s] + i]] = i;
    for (let e = loadStarts[s]; e < loadStarts[s + 1]; e++) {
      panels[loads[2 * e]] = values[loads[2 * e + 1]];
      if (isLu) panels[upper + loads[2 * e]] = values[values.length / 2 + loads[2 * e + 1]];
    }

    for (let u = updateStarts[s]; u < updateStarts[s + 1]; u++) {
      const source = updates[2 * u];
      const first = updates[2 * u + 1];
      const A = block(panelOf(layout, panels, 0, source), first - rowStarts[source], 0);
      const B = block(panelOf(layout, panels, upper, source), first - rowStarts[source], 0);
      const update = { width: 0, targetRows };
      for (let i = 0; i < A.rows; i++) {
        targetRows[i] = rowInPanel[rowIndices[first + i]];
        if (targetRows[i] < L.columns) update.width++;
      }
      subtractUpdate(L, A, B, update, room);
      if (isLu) subtractUpdate(U, B, A, update, room);
    }

    if (isLu) finishLu(L, U, { data: swaps, step: 1, offset: columnStarts[s] });
    const status = isLu ? 0 : finishCholesky(L);
    if (status > 0) return columnStarts[s] + status;
  }
  return 0;
}

export const factorSupernodes = /* @__PURE__ */ defineKernel({
  name: 'factor_supernodes',
  wasm,
  parameters: ['reads Int32Array', 'reads Int32Array', 'reads Int32Array', 'reads Int32Array', 'reads Int32Array',
    'reads Int32Array', 'reads Int32Array', 'reads Int32Array', 'reads Int32Array', 'reads Float64Array',
    'writes Int32Array', 'writes Float64Array'],
  base,
  work: (_columnStarts, _rowStarts, _rowIndices, panelStarts) => panelStarts[panelStarts.length - 1],
  from: 100,
  repaysCopy: true,
});
