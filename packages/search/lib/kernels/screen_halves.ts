// Screens the points of an index. TypeScript is bound by arithmetic, and not by memory, so it joins the halves.
import { at, get, type View } from '@strided/internal-algorithms';
import { defineKernel } from '@strided/internal-kernels';
import { wasm } from '@strided/internal-native/module';
import { finishPoint, screenOf, writeProducts } from '@strided/internal-search';
import { join, joinedOf } from '../halves.ts';

function base(metric: number, margin: number, queries: View<Float32Array>, terms: View<Float32Array>,
  keys: View<Float32Array>, upper: View<Int32Array>, lower: View<Int32Array>, lengths: View<Float32Array>): void {
  const screen = screenOf(metric, margin, queries, terms, keys);
  const point = joinedOf(screen.width);
  for (let i = 0; i < keys.rows; i++) {
    join(upper.columns, upper.data, lower.data, at(upper, i, 0), point.bits, 0);
    writeProducts(screen, i, point.floats);
    finishPoint(screen, i, get(lengths, i, 0));
  }
}

export const screenHalves = /* @__PURE__ */ defineKernel({
  name: 'screen_halves',
  wasm,
  parameters: ['number', 'number', 'reads floats', 'reads floats', 'writes floats', 'reads integers', 'reads integers',
    'reads floats'],
  base,
  work: (_metric, _margin, queries, _terms, keys) => keys.rows * queries.rows * queries.columns,
  from: 200,
  repaysCopy: true,
});
