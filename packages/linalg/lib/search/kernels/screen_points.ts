// Screens points of doubles or floats where they lie.
import { at, type View } from '@strided/internal-algorithms';
import { defineKernel } from '@strided/internal-kernels';
import { wasm } from '@strided/internal-native/module';
import { finishPoint, screenOf, writeProducts } from '@strided/internal-search';
import type { Reals } from '@strided/internal-strided';

function base(metric: number, margin: number, queries: View<Float32Array>, terms: View<Float32Array>,
  keys: View<Float32Array>, points: View<Reals>): void {
  const screen = screenOf(metric, margin, queries, terms, keys);
  const point = new Float32Array(points.columns);
  for (let i = 0; i < points.rows; i++) {
    let square = 0;
    for (let k = 0, p = at(points, i, 0); k < point.length; k++) {
      point[k] = points.data[p + k];
      square += point[k] * point[k];
    }
    writeProducts(screen, i, point);
    finishPoint(screen, i, Math.sqrt(square));
  }
}

export const screenPoints = /* @__PURE__ */ defineKernel({
  name: 'screen_points',
  wasm,
  parameters: ['number', 'number', 'reads floats', 'reads floats', 'writes floats', 'reads floats or doubles'],
  base,
  work: (_metric, _margin, queries, _terms, keys) => keys.rows * queries.rows * queries.columns,
  from: 200,
  repaysCopy: true,
});
