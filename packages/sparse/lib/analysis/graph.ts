// The graph of a square matrix is the pattern of A + A^T. Orderings and trees are made from it.
import { combination } from '../base/combine.ts';
import { unclearedIndices, withValues, type Pattern } from '../base/compressed.ts';
import { transposeOf } from '../base/transposition.ts';

export interface Graph extends Pattern {
  /** For each entry (i, j), the place of (j, i). */
  readonly mirrors: Int32Array;
  /** For each entry, its place in the matrix, or -1. It is undefined if the graph is the matrix's own pattern. */
  readonly sources: Int32Array | undefined;
}

/** Gives undefined if the pattern is not symmetric. */
function mirrorsOf({ rows, rowStarts, columnIndices }: Pattern): Int32Array | undefined {
  // Rows come in order, so the mirror image of (i, j) is the first entry of row j that has not been met yet.
  const next = rowStarts.slice();
  const mirrors = unclearedIndices(columnIndices.length);
  for (let i = 0, p = 0; i < rows; i++) {
    for (const end = rowStarts[i + 1]; p < end; p++) {
      const j = columnIndices[p];
      const q = next[j]++;
      if (q === rowStarts[j + 1] || columnIndices[q] !== i) return undefined;
      mirrors[p] = q;
    }
  }
  return mirrors;
}

/** `sources` has a place for each entry of the pattern, if that is not the matrix's own. */
export function graphOf(caller: string, A: Pattern, sources?: Int32Array): Graph {
  const { rows, columns, rowStarts, columnIndices } = A;
  const mirrors = mirrorsOf(A);
  if (mirrors) return { rows, columns, rowStarts, columnIndices, mirrors, sources };

  // The values of A + 0*A^T carry the places along, counted from 1, so that an added entry has 0.
  const places = withValues(A, new Float64Array(columnIndices.length));
  for (let p = 0; p < columnIndices.length; p++) places.values[p] = (sources ? sources[p] : p) + 1;
  const union = combination(caller, places, 0, transposeOf(caller, places));
  const unionSources = new Int32Array(union.values.length);
  for (let q = 0; q < unionSources.length; q++) unionSources[q] = union.values[q] - 1;
  return graphOf(caller, union, unionSources);
}

/** Writes the matrix's value for each entry of its graph. */
export function writeGraphValues({ sources }: Graph, values: Float64Array, into: Float64Array): void {
  if (!sources) return into.set(values);
  for (let q = 0; q < sources.length; q++) into[q] = sources[q] < 0 ? 0 : values[sources[q]];
}
