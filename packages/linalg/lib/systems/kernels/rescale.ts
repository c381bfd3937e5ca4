// B := A, scaled, and measures B. The first rows of `rows` and `columns` hold the factors. Their second rows get the
// largest absolute values, and the third row of `columns` the sums of those. All rows are contiguous.
import { at, get, set, type View } from '@strided/internal-algorithms';
import { defineKernel } from '@strided/internal-kernels';

function base(A: View, rows: View, columns: View, B: View): void {
  const { data: lines, down } = columns;
  for (let i = 0; i < A.rows; i++) {
    const factor = get(rows, 0, i);
    let largest = 0;
    for (let j = 0, a = at(A, i, 0), b = at(B, i, 0), p = columns.offset; j < A.columns; j++, p++) {
      const scaled = A.data[a + j] * (factor * lines[p]);
      const size = Math.abs(scaled);
      B.data[b + j] = scaled;
      if (size > largest) largest = size;
      if (size > lines[p + down]) lines[p + down] = size;
      lines[p + 2 * down] += size;
    }
    set(rows, 1, i, largest);
  }
}

export const rescale = /* @__PURE__ */ defineKernel({
  name: 'rescale',
  parameters: ['reads doubles', 'updates doubles', 'updates doubles', 'writes doubles'],
  base,
  work: (A) => A.rows * A.columns,
  from: 200,
});
