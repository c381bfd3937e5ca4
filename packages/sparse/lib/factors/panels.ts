// The dense panels of a supernodal factor, as views.
import { view, type View } from '@strided/internal-algorithms';
import type { Supernodes } from '../analysis/supernodes.ts';

export type Layout = Pick<Supernodes, 'columnStarts' | 'rowStarts' | 'rowIndices' | 'panelStarts'>;

/** It stands for a pivot of zero in a matrix whose elements are near 1. The estimate of rcond then finds the cause. */
export const TINY_PIVOT = 2 ** -70;

/** The panel of supernode s, in the triangle that starts at `first`. */
export function panelOf({ columnStarts, rowStarts, panelStarts }: Layout, panels: Float64Array, first: number,
  s: number): View {
  const height = rowStarts[s + 1] - rowStarts[s];
  return view(height, columnStarts[s + 1] - columnStarts[s], panels, 1, height, first + panelStarts[s]);
}

/** The diagonal of a triangle. */
export function pivotsOfPanels({ columnStarts, rowStarts, panelStarts }: Layout, panels: Float64Array): Float64Array {
  const pivots = new Float64Array(columnStarts[columnStarts.length - 1]);
  for (let s = 0; s < columnStarts.length - 1; s++) {
    const step = rowStarts[s + 1] - rowStarts[s] + 1;
    for (let j = columnStarts[s], p = panelStarts[s]; j < columnStarts[s + 1]; j++, p += step) pivots[j] = panels[p];
  }
  return pivots;
}
