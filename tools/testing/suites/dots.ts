// The tests of ddot and sdot.
import fc from 'fast-check';
import type { Routine } from '../../common/routine.ts';
import { elementsOf, numbers, place, placedVector, size, stride, values } from '../inputs/arbitraries.ts';
import { withFloats } from '../inputs/single.ts';
import { SIZES, integers, padded, vector } from '../inputs/strided-views.ts';
import { comparer, difference, type Test } from '../oracles/compare.ts';
import { bound, exact, rounded } from '../oracles/exact-arithmetic.ts';
import { realsOf, type Definition, type Judge } from './definition.ts';
import { testProperties } from './properties.ts';

export function testDots(test: Test, dot: Routine, { definition, traits }: Definition): void {
  const Reals = realsOf(traits);
  const own = (args: unknown[]): unknown[] => (traits.single ? withFloats(args) : args);

  test(`${dot.name}: known values`, (t) => {
    t.equal(dot(3, [1, 2, 3], 1, [4, 5, 6], -1), 28);
    for (const N of [0, -1]) t.equal(dot(N, [], 1, [], 1), 0, `N = ${N}`);
    for (const n of [2, 1000]) {
      const product = (x: number[], y: number[]): unknown =>
        dot(n, Reals.from(padded(x, n)), 1, Reals.from(padded(y, n)), 1);
      t.equal(product([Infinity, 1], [0, 1]), NaN, 'no term is skipped');
      t.equal(product([Infinity, 1], [-1, 1]), -Infinity);
      t.equal(product([Infinity, Infinity], [-1, 1]), NaN);
    }
    t.end();
  });

  test(`${dot.name}: every size, stride and alignment`, (t) => {
    const agrees = comparer(dot.ndarray, definition);
    for (const [x, y] of [[1, 1], [1, -1], [-1, 1], [-1, -1], [2, 1], [1, -3], [0, 1], [0, 0]]) {
      const sizes = [...SIZES, 4095, 4097, 16383, 16385, 33000];
      const call = (
        N: number,
      ): unknown[] => [N, ...vector(N, integers(1), x, NaN, N % 7), ...vector(N, integers(2), y, NaN, 3)];
      agrees(t, `strides ${x} and ${y}`, sizes.map(call).map(own));
    }
    t.end();
  });
}

export function testDotProperties(test: Test, dot: Routine, { traits }: Definition): void {
  const finite = values(traits.single ? [[0, 0], [-8, 8]] : [[0, 0], [-8, 8], [-140, 140]]).map((kind) => ({
    ...kind,
    specials: [],
  }));
  const calls = fc.tuple(size(300), finite, stride, stride, place, place).map(
    ([N, kind, strideX, strideY, placeX, placeY]) => {
      const args = [N, ...placedVector(numbers(kind, N), strideX, NaN, placeX),
        ...placedVector(numbers(kind, N, 1), strideY, NaN, placeY)];
      return traits.single ? withFloats(args) : args;
    },
  );
  const judge: Judge = (run, before) => {
    const N = before[0] as number;
    const [x, y] = [1, 4].map((k) => elementsOf(N, ...before.slice(k, k + 3) as [Float64Array, number, number]));
    const expected = rounded(x.reduce((sum, value, i) => sum + exact(value) * exact(y[i]), 0n), 2);
    const sizeOfTerms = x.reduce((sum, value, i) => sum + Math.abs(value * y[i]), 0);
    const allowed = bound(N, sizeOfTerms) + (traits.single ? 2 ** -24 * Math.abs(expected) : 0);
    const result = run.result as number;
    const isRight = Math.abs(result - expected) <= allowed && realsOf(traits).of(result)[0] === result;
    return isRight ? difference(run, { args: before, result }) : `returned ${result}, not ${expected}`;
  };
  testProperties(test, dot.name, dot.ndarray, calls, judge, 200);
}
