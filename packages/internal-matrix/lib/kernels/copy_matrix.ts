// B := A, for any two layouts of one matrix that do not overlap.
import { at, type View } from '@strided/internal-algorithms';
import { defineKernel } from '@strided/internal-kernels';
import { copyRun } from '@strided/internal-strided';
import { isRowMajor } from '../views.ts';

/** Rows that are taken together, so that each cache line of a column-major matrix is used whole. */
const ROWS_AT_ONCE = 16;

/** From this length the built-in copy makes up for the cost of calling it. */
const BUILT_IN_FROM = 64;

function base(A: View, B: View): void {
  const { data: source, rows, columns, down } = A;
  const { data: target, down: step } = B;
  if (A.across === 1 && B.across === 1 && columns >= BUILT_IN_FROM) {
    for (let i = 0; i < rows; i++) copyRun(columns, source, at(A, i, 0), target, at(B, i, 0));
    return;
  }
  for (let first = 0; first < rows && columns > 0; first += ROWS_AT_ONCE) {
    const count = Math.min(rows - first, ROWS_AT_ONCE);
    for (let j = 0; j < columns; j++) {
      for (let k = 0, p = at(A, first, j), q = at(B, first, j); k < count; k++, p += down, q += step) {
        target[q] = source[p];
      }
    }
  }
}

const FROM = 200;

const kernel = /* @__PURE__ */ defineKernel({
  name: 'copy_matrix',
  parameters: ['reads doubles', 'writes doubles'],
  base,
  work: (A) => A.rows * A.columns,
  from: FROM,
});

/** B := A, where the two do not overlap. Gives B. A tiny call goes straight to the loop. */
export function copy(A: View, B: View): View {
  const count = A.rows * A.columns;
  if (count >= BUILT_IN_FROM && isRowMajor(A) && isRowMajor(B)) copyRun(count, A.data, A.offset, B.data, B.offset);
  else if (count >= FROM) kernel(A, B);
  else base(A, B);
  return B;
}
