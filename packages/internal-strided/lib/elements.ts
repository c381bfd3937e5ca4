// A plain array may hold anything, and may refuse a write, so its elements are checked one by one.
import { checkNumber } from './scalars.ts';
import { WHOLE, type Operand, type Strided } from './operands.ts';
import { runsDown } from './strides.ts';

/** Visits n elements, from index `at` by `step`, and the same elements of a second view. */
type Visitor = (n: number, at: number, step: number, otherAt: number, otherStep: number) => void;

/** Visits the lines of an operand's band, in memory order. Lines without gaps in either view are one line. */
export function eachLine(operand: Operand, other: Strided, visit: Visitor): void {
  const { rows, columns, band } = operand, down = runsDown(rows, columns, operand.down, operand.across);
  const length = down ? rows : columns, count = down ? columns : rows;
  const low = down ? band[0] : -band[1], high = down ? band[1] : -band[0];
  const step = down ? operand.down : operand.across, gap = down ? operand.across : operand.down;
  const otherStep = down ? other.down : other.across, otherGap = down ? other.across : other.down;
  if (length <= 0 || count <= 0) return;
  if (band === WHOLE && gap === length * step && otherGap === length * otherStep) {
    return visit(length * count, operand.offset, step, other.offset, otherStep);
  }
  for (let j = 0; j < count; j++) {
    const first = Math.max(low + j, 0), n = Math.min(high + j + 1, length) - first;
    if (n > 0) {
      visit(n, operand.offset + first * step + j * gap, step, other.offset + first * otherStep + j * otherGap,
        otherStep);
    }
  }
}

export function elementOf(routine: string, { name, array }: Operand, at: number): number {
  const value = array[at];
  if (typeof value !== 'number') checkNumber(routine, `${name}[${at}]`, value);
  return value;
}

/** A frozen array, a read-only element or a hole in a sealed array would stop a call after its first writes. */
export function checkWritable(routine: string, operand: Operand): void {
  const { name, array } = operand;
  if (!Array.isArray(array)) return;
  const canGrow = Object.isExtensible(array);
  eachLine(operand, operand, (n, at, step) => {
    for (; n > 0; n--, at += step) {
      try {
        // Writing an element's own value is the one test that every kind of property answers.
        const value = array[at];
        if (value !== undefined || at in array || !canGrow) array[at] = value;
      } catch (cause) {
        throw new TypeError(`${routine}: ${name} must be writable, but ${name}[${at}] is not`, { cause });
      }
    }
  });
}

export function checkElements(routine: string, operand: Operand): void {
  if (!Array.isArray(operand.array)) return;
  eachLine(operand, operand, (n, at, step) => {
    for (; n > 0; n--, at += step) elementOf(routine, operand, at);
  });
}
