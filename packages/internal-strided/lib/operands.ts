// A routine describes its arrays as operands. The checks and the copies are written once, against those.
import type { ElementKind } from './arrays.ts';
import { ALL, LOWER, UNIT, UPPER } from './options.ts';
import type { NumericArray } from './types.ts';

/** The arguments of the `.ndarray` form, with options as codes. Every kernel of a routine takes these. */
export type Arguments = unknown[];

/** An array literal takes much more bytecode than this call, and V8 inlines only a short function into its caller. */
export function argumentsOf(...args: Arguments): Arguments {
  return args;
}

// What a call does with an operand. It may also do neither.
export const READ = 1;
export const WRITE = 2;
export const UPDATE = 3;

/** The elements `(i, j)` with `low <= i - j <= high`. */
export type Band = readonly [low: number, high: number];

export const WHOLE: Band = [-Infinity, Infinity];

/** Some elements of an operand. It keeps the operand's offset and strides, unless it has its own. */
export interface Region {
  rows: number;
  columns: number;
  band: Band;
  offset?: number;
  across?: number;
}

/** Element `(i, j)` is `array[offset + i*down + j*across]`. A vector is one column. */
export interface Operand {
  array: NumericArray;
  offset: number;
  down: number;
  across: number;
  name: string;

  /** What the signature calls a vector's length; undefined for a matrix. */
  size: string | undefined;
  rows: number;
  columns: number;
  use: number;
  band: Band;
  /** Set if a call reads, or writes, less than the whole view. */
  read: Region | undefined;
  written: Region | undefined;
  /** Any other array of reals is copied into this kind. Indices must come as an Int32Array. */
  kind: ElementKind;
  /** The elements in the array, if each takes several of its cells. */
  length?: number;
}

/** What a decomposition gives if it meets NaN or Infinity. It has written nothing. */
export const NOT_FINITE = -3;

/** Stands in for an output that the caller did not ask for. */
export const NO_ARRAY = /* @__PURE__ */ new Float64Array(0);

export function matrix(name: string, array: NumericArray, down: number, across: number, offset: number, rows: number,
  columns: number, use: number, band = WHOLE): Operand {
  return {
    array,
    offset,
    down,
    across,
    name,
    size: undefined,
    rows,
    columns,
    use,
    band,
    read: undefined,
    written: undefined,
    kind: 'Float64Array',
  };
}

export function vector(name: string, array: NumericArray, down: number, offset: number, rows: number, use: number,
  size = 'N'): Operand {
  return {
    array,
    offset,
    down,
    across: 0,
    name,
    size,
    rows,
    columns: 1,
    use,
    band: WHOLE,
    read: undefined,
    written: undefined,
    kind: 'Float64Array',
  };
}

/** Says that an operand holds something other than doubles. */
export function ofKind(kind: ElementKind, operand: Operand): Operand {
  operand.kind = kind;
  return operand;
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

/** A pivot is a 32-bit integer. */
export const MOST_ROWS = 2 ** 31;

export function pivots(IPIV: Int32Array, stride: number, offset: number, count: number, use: number,
  size?: string): Operand {
  return ofKind('Int32Array', vector('IPIV', IPIV, stride, offset, count, use, size));
}

/** The place of each array among the arguments of a checked call. The operands are in the same order. */
export function placesOf(args: Arguments): number[] {
  const places: number[] = [];
  for (let place = 0; place < args.length; place++) {
    if (typeof args[place] !== 'number') places.push(place);
  }
  return places;
}

/** Puts a copy of an operand, whose indices are `shift` lower, in its place. Its strides and offset follow it. */
export function substitute(args: Arguments, place: number, operand: Operand, copy: NumericArray, shift: number): void {
  args[place] = copy;
  args[place + (operand.size ? 2 : 3)] = operand.offset - shift;
}

/** Says that a call reads only this part of an operand, from its first element on. */
export function reading(rows: number, columns: number, band: Band, operand: Operand): Operand {
  operand.read = { rows, columns, band };
  return operand;
}

/** The part of an operand that a call reads. */
export function partRead(operand: Operand): Operand {
  return operand.read ? { ...operand, ...operand.read } : operand;
}

/** The part of an operand that a call may write. */
export function partWritten(operand: Operand): Operand {
  return operand.written ? { ...operand, ...operand.written } : operand;
}

/** The lowest and the highest index of an operand's elements. */
export function reachOf(operand: Operand): [low: number, high: number] {
  const { offset } = operand;
  const height = (operand.rows - 1) * operand.down;
  const breadth = (operand.columns - 1) * operand.across;
  if (isEmpty(operand)) return [0, -1];
  return [offset + Math.min(height, 0) + Math.min(breadth, 0), offset + Math.max(height, 0) + Math.max(breadth, 0)];
}
