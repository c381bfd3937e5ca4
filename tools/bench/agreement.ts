import type { Call, Problem } from './cases.ts';

const TOLERANCE = 1e-10;
const SMALLEST_NORMAL = 2 ** -1022;

/** Makes a function that puts a problem's output back as it is now. */
export function restorer({ output = [] }: Problem): () => void {
  const saved = output.map((array) => array.slice());
  return () => output.forEach((array, k) => array.set(saved[k]));
}

/** Throws unless all the calls give the result of the first. */
export function checkAgreement(title: string, problem: Problem, calls: Record<string, Call>, natives: string[],
  restore: () => void): void {
  let expected: Float64Array[] | undefined;
  for (const [name, [fn, ...args]] of Object.entries(calls)) {
    restore();
    const result = fn(...args) as number;
    const actual = problem.output
      ?? [Float64Array.of(natives.includes(name) && problem.fromNative ? problem.fromNative(result) : result)];
    expected ??= actual.map((array) => array.slice());
    for (const [k, want] of expected.entries()) {
      for (let i = 0; i < want.length; i++) {
        if (!(Math.abs(actual[k][i] - want[i]) <= TOLERANCE * Math.max(Math.abs(want[i]), 1))) {
          throw new Error(`${title}: ${name} gives ${actual[k][i]} at ${i}, where strided gives ${want[i]}`);
        }
      }
    }
  }
}

/** Throws if repeated calls have led to numbers that a CPU handles at another speed. */
export function checkDrift(title: string, { output = [] }: Problem): void {
  for (const array of output) {
    for (let i = 0; i < array.length; i++) {
      const size = Math.abs(array[i]);
      if (!(size === 0 || (size >= SMALLEST_NORMAL && size < Infinity))) {
        throw new Error(`${title}: the data drifted to ${array[i]}`);
      }
    }
  }
}
