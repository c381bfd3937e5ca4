// The tests of the routines that write one vector element by element: daxpy, dcopy and dscal.
import fc from 'fast-check';
import type { Implementation, Routine } from '../../common/routine.ts';
import { numbers, place, placedVector, size, stride, values } from '../inputs/arbitraries.ts';
import { LANES, MARKER, SIZES, vector } from '../inputs/strided-views.ts';
import { comparer, each, type Test } from '../oracles/compare.ts';
import type { Definition } from './definition.ts';
import { sameBitsAs, testProperties, testWrites } from './properties.ts';

/** Every product of these is rounded, so a fused multiply-add would show. */
const inexact = (seed: number) => (i: number): number => ((i * 37 + seed * 11) % 101 - 50) / 53;

/** Makes the arguments of the `.ndarray` form, without the parts that this routine does not take. */
function callFor({ samples }: Definition): (N: number, alpha: number, x: unknown[], y: unknown[]) => unknown[] {
  const sample = samples.ndarray();
  return (N, alpha, x, y) => [N, ...('alpha' in sample ? [alpha] : []), ...('y' in sample ? x : []), ...y];
}

export function testAssignments(test: Test, { name, ndarray }: Routine, described: Definition): void {
  const agrees = comparer(ndarray, described.definition);
  const argumentsOf = callFor(described);
  const call = (N: number, strideX: number, strideY: number, lane: number): unknown[] =>
    argumentsOf(N, 0.7, vector(N, inexact(1), strideX, NaN, 3), vector(N, inexact(2), strideY, MARKER, lane));

  test(`${name}: every size, stride and alignment`, (t) => {
    agrees(t, 'unit strides', each([SIZES, LANES], (N, lane) => call(N as number, 1, 1, lane as number)));
    for (const [x, y] of [[-1, 1], [1, -1], [-1, -1], [2, 1], [1, -3], [0, 1], [1, 0], [0, 0]]) {
      agrees(t, `strides ${x} and ${y}`, [...SIZES, 255, 256, 9001].map((N) => call(N, x, y, N % 8)));
    }
    agrees(t, 'long vectors', [255, 256, 9001].map((N) => call(N, 1, 1, 1)));
    t.end();
  });

  test(`${name}: overlapping vectors give the result of the plain loop`, (t) => {
    const shifts = [-300, -299, -33, -4, -1, 0, 1, 2, 3, 4, 8, 31, 299, 300];
    for (const Kind of [Float64Array, Float32Array, Array] as Float64ArrayConstructor[]) {
      const calls = [[1, 1], [1, -1], [-1, -1], [2, 2], [0, 1]].flatMap(([a, b]) => shifts.map((shift) => {
        const all = Kind.from({ length: 2000 }, (_, i) => inexact(5)(i));
        const y = Array.isArray(all) ? [all, b, 950 + shift] : [all.subarray(2), b, 948 + shift];
        return argumentsOf(300, 0.7, [all, a, 950], y);
      }));
      agrees(t, Kind.name, calls);
    }
    t.end();
  });
}

export function testAssignmentProperties(test: Test, routine: Routine, base: Implementation,
  described: Definition): void {
  const alpha = fc.constantFrom(0.7, -3, 1, 0, -0, NaN, Infinity, 1e-300);
  // Each vector has an array of its own, or lies somewhere in one that both may share.
  const view = fc.tuple(stride, place, fc.option(fc.integer({ min: -40, max: 40 }), { freq: 2 }));
  const calls = fc.tuple(size(150), alpha, values(), fc.tuple(view, view)).map(([N, factor, kind, views]) => {
    const shared = Float64Array.from(numbers(kind, 8 * N + 100));
    const [x, y] = views.map(([step, where, shift], k) => (shift === null
      ? placedVector(numbers(kind, N, k), step, k === 0 ? NaN : MARKER, where)
      : [shared.subarray(where.skew), step, 4 * N + 45 + shift])
    );
    return callFor(described)(N, factor, x, y);
  });
  testProperties(test, routine.name, routine.ndarray, calls, sameBitsAs(described.definition), 300);
  testWrites(test, routine, base, described.definition, calls);
}
