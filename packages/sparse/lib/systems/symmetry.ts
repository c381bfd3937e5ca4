// Whether a sparse matrix is symmetric. The rule is linalg's.
import { uncleared } from '@strided/internal-input';
import { areMirrored, refuseUnsymmetric } from '@strided/internal-matrix';
import { writeGraphValues, type Graph } from '../analysis/graph.ts';
import { withValues, type Compressed } from '../base/compressed.ts';
import { diagonalElements, elementOf } from '../base/elements.ts';

/** Whether each value of a graph equals that of its mirror image. */
export function isExactlySymmetric({ mirrors }: Graph, values: Float64Array): boolean {
  for (let q = 0; q < values.length; q++) if (values[q] !== values[mirrors[q]]) return false;
  return true;
}

function holdsOneTriangle({ rows, rowStarts, columnIndices, values }: Compressed): boolean {
  const sides = new Set<boolean>();
  for (let i = 0, p = 0; i < rows; i++) {
    for (; p < rowStarts[i + 1]; p++) if (values[p] !== 0 && columnIndices[p] !== i) sides.add(columnIndices[p] < i);
  }
  return sides.size === 1;
}

/** How far from symmetric a matrix may be, and what to say if it is further. */
export interface Symmetry {
  caller: string;
  name: string;
  /** A pair of mirror images may differ by this, beside the rule's own tolerance. */
  slack: number;
  advice?: string;
}

function refusePair({ caller, name, advice }: Symmetry, S: Compressed, i: number, j: number): never {
  const oneTriangle = `${name} holds one triangle, and must hold both: `
    + `subtract(add(${name}, transpose(${name})), diagonal(diagonalOf(${name}))) does.`;
  refuseUnsymmetric(caller, name, [i, j], elementOf(S, i, j), elementOf(S, j, i),
    holdsOneTriangle(S) ? oneTriangle : advice);
}

/**
 * The mean of each entry and its mirror image, on the pattern of the graph.
 * It refuses a pair that is too far apart.
 */
export function symmetricValues(rule: Symmetry, graph: Graph, given: Float64Array,
  values = uncleared(rule.caller, graph.mirrors.length, 1)): Compressed {
  const { rows, rowStarts, columnIndices, mirrors } = graph;
  const S = withValues(graph, values);
  writeGraphValues(graph, given, values);
  if (isExactlySymmetric(graph, values)) return S;

  const roots = diagonalElements(S).map((element) => Math.sqrt(Math.abs(element)));
  for (let i = 0; i < rows; i++) {
    for (let q = rowStarts[i]; q < rowStarts[i + 1] && columnIndices[q] < i; q++) {
      const [below, above, j] = [values[q], values[mirrors[q]], columnIndices[q]];
      if (Math.abs(below - above) > rule.slack && !areMirrored(below, above, roots[i] * roots[j])) {
        refusePair(rule, S, i, j);
      }
    }
  }
  for (let q = 0; q < values.length; q++) {
    if (values[q] === values[mirrors[q]]) continue;
    values[q] = values[q] / 2 + values[mirrors[q]] / 2;
    values[mirrors[q]] = values[q];
  }
  return S;
}
