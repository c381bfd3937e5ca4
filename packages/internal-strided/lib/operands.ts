// A routine describes its arrays as operands. The checks and the copies are written once, against those.
import { ALL, LOWER, UNIT, UPPER } from './options.ts';
import type { NumericArray } from './types.ts';

/** The arguments of the `.ndarray` form, with options as codes. Every kernel of a routine takes these. */
export type Arguments = unknown[];

// What a call does with an operand. It may also do neither.
export const READ = 1;
export const WRITE = 2;
export const UPDATE = 3;

/** Element `(i, j)` is `array[offset + i*down + j*across]`. */
export interface Strided {
  array: NumericArray;
  offset: number;
  down: number;
  across: number;
}

/** The elements `(i, j)` with `low <= i - j <= high`. */
export type Band = readonly [low: number, high: number];

export const WHOLE: Band = [-Infinity, Infinity];

/** A vector is one column. */
export interface Operand extends Strided {
  name: string;
  /** The array's place among the arguments. Its strides and offset follow it. */
  at: number;
  /** What the signature calls a vector's length; undefined for a matrix. */
  size: string | undefined;
  rows: number;
  columns: number;
  use: number;
  band: Band;
}

export function matrix(args: Arguments, at: number, name: string, rows: number, columns: number, use: number,
  band = WHOLE): Operand
{
  const numbers = args as number[], array = args[at] as NumericArray;
  return {
    array,
    offset: numbers[at + 3],
    down: numbers[at + 1],
    across: numbers[at + 2],
    name,
    at,
    size: undefined,
    rows,
    columns,
    use,
    band,
  };
}

export function vector(args: Arguments, at: number, name: string, rows: number, use: number, size = 'N'): Operand {
  const numbers = args as number[], array = args[at] as NumericArray;
  return {
    array,
    offset: numbers[at + 2],
    down: numbers[at + 1],
    across: 0,
    name,
    at,
    size,
    rows,
    columns: 1,
    use,
    band: WHOLE,
  };
}

/** The part of a matrix that a triangle's options name. */
export function triangle(uplo: number, diag?: number): Band {
  if (uplo === ALL) return WHOLE;
  const edge = diag === UNIT ? 1 : 0;
  return [uplo === LOWER ? edge : -Infinity, uplo === UPPER ? -edge : Infinity];
}

export function isEmpty({ rows, columns }: Operand): boolean {
  return rows <= 0 || columns <= 0;
}

/** The one operand that holds integers. */
export function isPivots({ name }: Operand): boolean {
  return name === 'IPIV';
}

/** Whether two elements share a cell: some steps down cancel some steps across. */
export function collides({ rows, columns, down, across }: Operand): boolean {
  const a = rows > 1 ? Math.abs(down) : Infinity, b = columns > 1 ? Math.abs(across) : Infinity;
  if (a === 0 || b === 0) return true;
  if (b >= a * rows || a >= b * columns) return false;
  let divisor = a;
  for (let rest = b; rest > 0;) [divisor, rest] = [rest, divisor % rest];
  return b / divisor < rows && a / divisor < columns;
}

/** Puts another array, with its strides and offset, in an operand's place. */
export function replace(args: Arguments, { at, size }: Operand, { array, offset, down, across }: Strided): void {
  args[at] = array;
  args[at + 1] = down;
  if (!size) args[at + 2] = across;
  args[at + (size ? 2 : 3)] = offset;
}
