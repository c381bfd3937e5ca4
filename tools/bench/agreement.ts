import type { Call, Problem } from './cases.ts';

const SMALLEST_NORMAL = 2 ** -1022;

/** Makes a function that puts a problem's output back as it is now. */
export function restorer({ output = [] }: Problem): () => void {
  const saved = output.map((array) => array.slice());
  return () => output.forEach((array, k) => array.set(saved[k]));
}

/** Makes a call, and gives a copy of the numbers that contenders must agree on. */
export function answerOf(problem: Problem, [fn, ...args]: Call,
  read?: (result: never) => ArrayLike<number>): Float64Array {
  const result = fn(...args);
  return Float64Array.from((read ?? problem.answer)?.(result as never) ?? problem.output?.[0] ?? [result as number])
    .subarray(0, problem.compared);
}

export function checkAgreement(title: string, { tolerance = 1e-9 }: Pick<Problem, 'tolerance'>,
  actual: Float64Array | number[], expected: Float64Array | number[]): void {
  const i = expected.findIndex((value, k) =>
    !(Number.isFinite(value) && Math.abs(actual[k] - value) <= tolerance * Math.max(Math.abs(value), 1))
  );
  if (i >= 0) throw new Error(`${title} gives ${actual[i]} at ${i}, where Strided gives ${expected[i]}`);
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
