// The dual of an assignment problem, by the Hungarian method. The rows of `duals` are zero at first. They get a number
// for each row and each column, whose sum is at most that element's cost, and equal to it for the elements of a best
// assignment. The result is 1 if no assignment has a finite cost.
import { at, get, type View } from '@strided/internal-algorithms';
import { defineKernel } from '@strided/internal-kernels';
import { wasm } from '@strided/internal-native/module';

function base(costs: View<Float32Array>, duals: View<Float32Array>): number {
  const n = costs.rows;
  const ofRows = new Float64Array(n);
  // Column n is a stand-in, from which the search for each row starts.
  const ofColumns = new Float64Array(n + 1);
  const rowOf = new Array<number>(n + 1).fill(-1);
  const cameFrom = new Array<number>(n).fill(n);

  for (let row = 0; row < n; row++) {
    const slack = new Float64Array(n).fill(Infinity);
    const isReached = new Uint8Array(n + 1);
    let column = n;
    rowOf[n] = row;
    // Grow a tree of tight elements until it reaches a free column.
    while (rowOf[column] >= 0) {
      const i = rowOf[column];
      let nearest = -1;
      isReached[column] = 1;
      for (let j = 0; j < n; j++) {
        if (isReached[j]) continue;
        const cost = get(costs, i, j) - ofRows[i] - ofColumns[j];
        if (cost < slack[j]) {
          slack[j] = cost;
          cameFrom[j] = column;
        }
        if (nearest < 0 || slack[j] < slack[nearest] || (slack[j] === slack[nearest] && rowOf[j] < 0)) nearest = j;
      }
      const step = slack[nearest];
      if (step === Infinity) return 1;
      for (let j = 0; j <= n; j++) {
        if (isReached[j]) {
          ofRows[rowOf[j]] += step;
          ofColumns[j] -= step;
        } else {
          slack[j] -= step;
        }
      }
      column = nearest;
    }
    // Each row on the path moves one column along it.
    for (; column !== n; column = cameFrom[column]) rowOf[column] = rowOf[cameFrom[column]];
  }
  duals.data.set(ofRows, at(duals, 0, 0));
  duals.data.set(ofColumns.subarray(0, n), at(duals, 1, 0));
  return 0;
}

export const matching = /* @__PURE__ */ defineKernel({
  name: 'matching',
  wasm,
  parameters: ['reads floats', 'updates floats'],
  base,
  work: (costs) => costs.rows * costs.columns,
  from: 16,
  repaysCopy: true,
});
