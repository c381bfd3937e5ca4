// Copies of operands: into WebAssembly's memory, and from other array types into a Float64Array.
import { isFloat64Array } from './arrays.ts';
import { eachLine, elementOf } from './elements.ts';
import { collides, isEmpty, WRITE, type Operand, type Strided } from './operands.ts';
import { lowEnd, runsDown } from './strides.ts';
import type { NumericArray } from './types.ts';

/** Where the elements of a copy lie, within `length` of them. */
export interface Copy extends Strided {
  length: number;
}

/** Lays out a copy from index `start` on, in the operand's order but without its gaps. Its array is set later. */
export function layOut(operand: Operand, start: number): Copy {
  const { array, rows, columns } = operand;
  if (isEmpty(operand)) return { array, offset: 0, down: 1, across: 1, length: 0 };
  let { down, across } = operand;
  const span = (): number => (rows - 1) * Math.abs(down) + (columns - 1) * Math.abs(across) + 1;
  // Elements that share a cell go on sharing it.
  if (span() > rows * columns && !(operand.use & WRITE && collides(operand))) {
    const byColumns = runsDown(rows, columns, down, across);
    down = Math.sign(down) * (byColumns || across === 0 ? 1 : columns);
    across = Math.sign(across) * (!byColumns || down === 0 ? 1 : rows);
  }
  return { array, offset: start - lowEnd(rows, down) - lowEnd(columns, across), down, across, length: span() };
}

/** From this length the built-in `set` makes up for the cost of calling it. */
const SET_FROM = 32;

/** Copies a line between typed arrays if there is a fast way, and tells whether there was. */
function copiedFast(n: number, from: NumericArray, i: number, step: number, to: NumericArray, j: number,
  toStep: number): boolean
{
  if (Array.isArray(from) || Array.isArray(to)) return false;
  if (n >= SET_FROM && step === toStep && Math.abs(step) === 1) {
    const low = lowEnd(n, step);
    to.set(from.subarray(i + low, i + low + n), j + low);
    return true;
  }
  // This loop never sees another type, so it stays fast.
  if (!isFloat64Array(from) || !isFloat64Array(to)) return false;
  for (; n > 0; n--, i += step, j += toStep) to[j] = from[i];
  return true;
}

/** Reads each element once, so what is checked is what is used. */
export function copyIn(routine: string, operand: Operand, copy: Strided): void {
  const to = copy.array;
  eachLine(operand, copy, (n, i, step, j, toStep) => {
    if (copiedFast(n, operand.array, i, step, to, j, toStep)) return;
    for (; n > 0; n--, i += step, j += toStep) to[j] = elementOf(routine, operand, i);
  });
}

/** Writes the operand's own elements, and no others. */
export function copyOut(operand: Operand, copy: Strided): void {
  const from = copy.array, to = operand.array;
  eachLine(operand, copy, (n, j, toStep, i, step) => {
    if (copiedFast(n, from, i, step, to, j, toStep)) return;
    for (; n > 0; n--, i += step, j += toStep) to[j] = from[i];
  });
}
