// Screens the points of an index. TypeScript is bound by arithmetic, and not by memory, so it joins the halves.
import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import {
  finishPoint,
  screenIn,
  screenOperands,
  writeProducts,
  type ScreenArguments,
  type Stored,
} from '@strided/internal-search';
import { READ, matrix, ofKind, type Operand } from '@strided/internal-strided';
import { join, joinedOf } from '../halves.ts';

type HalvesArguments = [...ScreenArguments, ...Stored<Int32Array>, ...Stored<Int32Array>, ...Stored<Float32Array>];

function planesIn(args: HalvesArguments): { upper: Int32Array; lower: Int32Array; lengths: Float32Array } {
  return { upper: args[17], lower: args[21], lengths: args[25] };
}

function base(...args: HalvesArguments): void {
  const { screen, P } = screenIn(args);
  const { upper, lower, lengths } = planesIn(args);
  const point = joinedOf(screen.width);
  for (let i = 0; i < P; i++) {
    join(upper, lower, i, point);
    writeProducts(screen, i, point.floats);
    finishPoint(screen, i, lengths[2 * i], 0);
  }
}

export const screenHalves = /* @__PURE__ */ load(wasm, {
  name: 'screen_halves',
  base,
  operands(...args) {
    const { screen, P } = screenIn(args);
    const { upper, lower, lengths } = planesIn(args);
    const words = screen.width / 2;
    const plane = (name: string, array: Int32Array): Operand => ({
      ...matrix(name, array, words, 1, 0, P, words, READ),
      kind: 'Int32Array',
    });
    return [...screenOperands(screen, P), plane('upper', upper), plane('lower', lower),
      ofKind('Float32Array', matrix('lengths', lengths, 2, 1, 0, P, 2, READ))];
  },
  from: 200,
});
