// A plain array may hold anything, and may refuse a write, so its elements are checked one by one.
import { refuse } from './errors.ts';
import { READ, WHOLE, WRITE, partRead, type Operand } from './operands.ts';
import type { NumericArray } from './types.ts';

/** Visits each line of an operand's band, in memory order: n elements, from index `at` by `step`. */
export function eachLine({ rows, columns, offset, down, across, band }: Operand,
  visit: (n: number, at: number, step: number) => void): void {
  let [low, high] = band;
  if (columns > 1 && Math.abs(down) > Math.abs(across)) {
    [rows, columns, down, across, low, high] = [columns, rows, across, down, -high, -low];
  }
  // Lines without gaps are one line.
  if (band === WHOLE && across === rows * down) [rows, columns] = [rows * columns, 1];
  for (let j = 0; j < columns; j++) {
    const first = Math.max(low + j, 0);
    visit(Math.min(high + j + 1, rows) - first, offset + first * down + j * across, down);
  }
}

/**
 * Checks the elements that a call reads. Each is read once, so one that goes into a copy is the one that was checked.
 */
export function readElements(routine: string, operand: Operand, copy?: NumericArray, shift = 0): void {
  const { array, name } = operand;
  eachLine(operand, (n, at, step) => {
    for (; n > 0; n--, at += step) {
      const value = array[at];
      if (typeof value !== 'number') refuse(routine, `${name}[${at}]`, 'a number', value);
      if (copy) copy[at - shift] = value;
    }
  });
}

/** Writes the operand's own elements from a copy, and no others. */
export function writeElements(operand: Operand, copy: ArrayLike<number>, shift: number): void {
  const { array } = operand;
  eachLine(operand, (n, at, step) => {
    for (; n > 0; n--, at += step) array[at] = copy[at - shift];
  });
}

/** A frozen array, a read-only element or a hole in a sealed array would stop a call after its first writes. */
export function checkWritable(routine: string, operand: Operand): void {
  const { array, name } = operand;
  if (!Array.isArray(array)) return;
  eachLine(operand, (n, at, step) => {
    // Setting an element to its own value is the one test that every kind of property answers.
    for (; n > 0; n--, at += step) {
      if (!(at in array ? Reflect.set(array, at, array[at]) : Object.isExtensible(array))) {
        throw new TypeError(`${routine}: ${name} must be writable, but ${name}[${at}] is not`);
      }
    }
  });
}

/** The checks of a plain loop that will run on arrays where they lie, since copies would hide their overlap. */
export function checkInPlace(routine: string, operands: Operand[]): void {
  for (const operand of operands) if (operand.use & READ) readElements(routine, operand);
  for (const operand of operands) if (operand.use & WRITE) checkWritable(routine, operand);
}

/** Names the first element that a call reads and that is NaN or Infinity. */
export function refuseNonFinite(routine: string, operands: Operand[]): never {
  for (const operand of operands.filter(({ use }) => use & READ)) {
    const { array, name } = operand;
    eachLine(partRead(operand), (n, at, step) => {
      for (; n > 0; n--, at += step) {
        if (!Number.isFinite(array[at])) refuse(routine, `${name}[${at}]`, 'finite', array[at], RangeError);
      }
    });
  }
  throw new RangeError(`${routine}: every element must be finite, but one changed during the call`);
}
