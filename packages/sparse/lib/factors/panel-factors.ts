// Cholesky and LU factorizations whose shape the analysis has fixed.
import { uncleared } from '@strided/internal-input';
import { asColumn, normOf } from '@strided/internal-matrix';
import { writeGraphValues, type Graph } from '../analysis/graph.ts';
import { permuted } from '../analysis/permutations.ts';
import { NONE } from '../analysis/quotient-graph.ts';
import type { Supernodes } from '../analysis/supernodes.ts';
import { NO_INDICES, allocating } from '../base/compressed.ts';
import { factorColumns } from './kernels/factor_columns.ts';
import { factorSupernodes } from './kernels/factor_supernodes.ts';
import { solveSupernodes } from './kernels/solve_supernodes.ts';
import { OLD_PIVOT_THRESHOLD } from './row-factors.ts';

export interface PanelFactors {
  kind: 'panels';
  rowOrder: Int32Array;
  columnOrder: Int32Array;
  supernodes: Supernodes;
  /** All the panels. `lower` is those of L, and `upper` those of U^T, which for Cholesky is L again. */
  values: Float64Array;
  lower: Float64Array;
  upper: Float64Array;
  /** For LU, the row swaps within each diagonal block. */
  swaps: Int32Array;
  /** The largest element of U. Cholesky's elements cannot grow. */
  growth: number;
}

/** Room for factors. With `rowOf`, the row that is matched with each column, they are LU. */
export function newPanelFactors(caller: string, supernodes: Supernodes, rowOf?: Int32Array): PanelFactors {
  const { order, panelStarts } = supernodes;
  const size = panelStarts[panelStarts.length - 1];
  const entries = rowOf ? 2 * size : size;
  const values = allocating(caller, `a factor of ${entries} entries`, () => uncleared(caller, entries, 1));
  return {
    kind: 'panels',
    rowOrder: rowOf ? permuted(rowOf, order) : order,
    columnOrder: order,
    supernodes,
    values,
    lower: rowOf ? values.subarray(0, size) : values,
    upper: rowOf ? values.subarray(size) : values,
    swaps: rowOf ? new Int32Array(order.length) : NO_INDICES,
    growth: 0,
  };
}

function runSupernodes({ supernodes: S, swaps, values }: PanelFactors, given: Float64Array): number {
  return factorSupernodes(S.columnStarts, S.rowStarts, S.rowIndices, S.panelStarts, S.updateStarts, S.updates,
    S.loadStarts, S.loads, S.tasks, given, swaps, values);
}

/** Takes the value of each entry of the graph. Gives the unknown whose pivot is not positive, or NONE. */
export function fillCholesky(F: PanelFactors, given: Float64Array, work: Float64Array): number {
  const S = F.supernodes;
  const status = S.isByColumns
    ? factorColumns(S.rowStarts, S.rowIndices, S.updateStarts, S.updates, S.loadStarts, S.loads, given, work, F.values)
    : runSupernodes(F, given);
  return status === 0 ? NONE : S.order[status - 1];
}

/** Takes the values of the matrix. Tells whether the pivots serve, though no row could leave its supernode. */
export function fillLu(F: PanelFactors, graph: Graph, values: Float64Array): boolean {
  const { mirrors } = graph;
  const given = uncleared('lu', 2, mirrors.length);
  writeGraphValues(graph, values, given);
  for (let q = 0; q < mirrors.length; q++) given[mirrors.length + q] = given[mirrors[q]];
  runSupernodes(F, given);
  F.growth = normOf('max', asColumn(F.upper));
  return OLD_PIVOT_THRESHOLD * normOf('max', asColumn(F.lower)) <= 1 && F.growth < Infinity;
}

/** X := (L*U)^-1*X, or with the transpose. X is column-major. */
export function solvePanels({ supernodes: S, lower, upper, swaps }: PanelFactors, X: Float64Array,
  isTransposed: boolean): void {
  const { columnStarts, rowStarts, rowIndices, panelStarts } = S;
  if (isTransposed) {
    solveSupernodes(columnStarts, rowStarts, rowIndices, panelStarts, upper, NO_INDICES, lower, swaps, X);
  } else {
    solveSupernodes(columnStarts, rowStarts, rowIndices, panelStarts, lower, swaps, upper, NO_INDICES, X);
  }
}
