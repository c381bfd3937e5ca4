// Whether factoring a pencil costs less than a given number of steps without a shift.
import type { Pattern } from '../base/compressed.ts';
import { analysisOf, type Pencil } from './pencil.ts';

/** A step reads the matrix, and about this many vectors of the basis. */
const VECTORS_IN_STEP = 50;

/** A factorization does this much arithmetic in the time that a step reads one number. */
const WORK_PER_READ = 30;

/** The most nodes at one distance from the start of a component. Each such level cuts the graph in two. */
function widestLevel({ rows: n, rowStarts, columnIndices }: Pattern): number {
  const queue = new Int32Array(n);
  const isMet = new Uint8Array(n);
  let widest = 0;
  for (let root = 0, head = 0, tail = 0; root < n; root++) {
    if (isMet[root]) continue;
    isMet[root] = 1;
    queue[tail++] = root;
    while (head < tail) {
      widest = Math.max(widest, tail - head);
      for (const end = tail; head < end; head++) {
        for (let p = rowStarts[queue[head]]; p < rowStarts[queue[head] + 1]; p++) {
          if (!isMet[columnIndices[p]]) queue[tail++] = columnIndices[p];
          isMet[columnIndices[p]] = 1;
        }
      }
    }
  }
  return widest;
}

function workOfSteps({ A }: Pencil, steps: number): number {
  return WORK_PER_READ * steps * (A.values.length + VECTORS_IN_STEP * A.rows);
}

/**
 * A mesh has narrow levels, and little fill.
 * A graph with wide ones may fill so badly that even its ordering takes longer than the steps.
 * It is not ordered until they have failed.
 */
export function looksLikeMesh(pencil: Pencil, steps: number): boolean {
  return widestLevel(pencil.A) ** 3 <= workOfSteps(pencil, steps);
}

export function repaysFactoring(pencil: Pencil, steps: number): boolean {
  return analysisOf(pencil).tree.work <= workOfSteps(pencil, steps);
}
