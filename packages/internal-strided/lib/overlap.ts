// An output needs cells of its own. These are the two overlaps that are cheap to find, and usual as mistakes.
import { bufferOf, byteOffsetOf, typeOf } from './arrays.ts';
import { isEmpty, type Operand } from './operands.ts';
import type { InputArray } from './types.ts';

/** Whether two elements of an operand share a cell, which is when some steps down cancel some steps across. */
function collides({ rows, columns, down, across }: Operand): boolean {
  const a = rows > 1 ? Math.abs(down) : Infinity;
  const b = columns > 1 ? Math.abs(across) : Infinity;
  if (a === 0 || b === 0) return true;
  if (b >= a * rows || a >= b * columns) return false;
  // The fewest steps that cancel are b/divisor down and a/divisor across, for Euclid's greatest common divisor.
  let divisor = a;
  for (let rest = b; rest > 0;) [divisor, rest] = [rest, divisor % rest];
  return b / divisor < rows && a / divisor < columns;
}

function addressOf(array: InputArray, index: number): number {
  // The name of each typed array holds the bits of its element.
  const bits = Number(/\d+/.exec(typeOf(array) as string));
  return byteOffsetOf(array) + index * bits / 8;
}

/** Whether two elements of any arrays start at the same cell. */
function isSameCell(a: InputArray, i: number, b: InputArray, j: number): boolean {
  if (Array.isArray(a) || Array.isArray(b)) return a === b && i === j;
  return bufferOf(a) === bufferOf(b) && addressOf(a, i) === addressOf(b, j);
}

/**
 * Whether two elements of arrays of one type are different cells. Asking for a buffer is slow, so values come first.
 */
export function areApart(a: InputArray, i: number, b: InputArray, j: number): boolean {
  return a[i] < b[j] || a[i] > b[j] || !isSameCell(a, i, b, j);
}

const double = /* @__PURE__ */ new Float64Array(1);
const halves = /* @__PURE__ */ new Int32Array(double.buffer);

/**
 * Whether a double and an index are different cells. In one cell, the double's halves are that index and the next.
 * Both are compared, since the first half of a round number is zero, as many a first pivot is.
 */
function isApartFromIndex(doubles: Operand, { array, offset }: Operand): boolean {
  double[0] = doubles.array[doubles.offset];
  const differs = halves[0] !== array[offset] || halves[1] !== (array[offset + 1] ?? halves[1]);
  // A NaN may lose its bits on the way here.
  return (differs && !Number.isNaN(double[0])) || !isSameCell(doubles.array, doubles.offset, array, offset);
}

/** Whether two operands start at different cells, if each has its kernel's type of array. */
export function startApart(a: Operand, b: Operand): boolean {
  if (a.kind === 'Int32Array') return isApartFromIndex(b, a);
  if (b.kind === 'Int32Array') return isApartFromIndex(a, b);
  return areApart(a.array, a.offset, b.array, b.offset);
}

/** Whether two typed arrays are sure to share no memory. Two shared buffers may be one memory. */
export function areSeparate(a: InputArray, b: InputArray): boolean {
  const isShared = (array: InputArray): boolean => bufferOf(array)[Symbol.toStringTag] !== 'ArrayBuffer';
  return bufferOf(a) !== bufferOf(b) && !(isShared(a) && isShared(b));
}

/** Refuses an output that overlaps itself, or that starts where another operand does. */
export function checkOverlap(routine: string, output: Operand, operands: Operand[]): void {
  const { name, array, offset, down, across } = output;
  if (collides(output)) {
    const strides = output.size ? `its stride is ${down}` : `its strides are ${down} and ${across}`;
    throw new RangeError(`${routine}: ${name} must have a cell for each element, but ${strides}`);
  }
  for (const other of operands) {
    if (other !== output && !isEmpty(other) && isSameCell(array, offset, other.array, other.offset)) {
      throw new RangeError(`${routine}: ${name} must not overlap ${other.name}, but both start at the same cell`);
    }
  }
}
