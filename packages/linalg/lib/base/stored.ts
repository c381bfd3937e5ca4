// Writes and reads the fields of a model's JSON. docs/formats.md describes each.
import { revivedNumber, storedNumber, type MatrixJson } from '@strided/internal-input';
import { Matrix } from '@strided/internal-matrix';
import { refuse } from '@strided/internal-strided';

export type StoredNumber = number | string;

export function storedVector(x: Float64Array): StoredNumber[] {
  return Array.from(x, storedNumber);
}

/** `toJSON` is not enumerable, so a model prints and spreads as its results alone. */
export function storable<T extends object>(model: T, toJSON: () => object): T {
  return Object.defineProperty(model, 'toJSON', { value: toJSON });
}

/** Which numbers a field may hold. A sum of squares may overflow, and an error may be NaN. */
const RULES = {
  any: () => true,
  finite: Number.isFinite,
  positive: (x: number) => x > 0 && x < Infinity,
  'finite and at least 0': (x: number) => x >= 0 && x < Infinity,
  'at least 0': (x: number) => !(x < 0),
};

export type Allowed = keyof typeof RULES;

export function numberIn(name: string, stored: unknown, allowed: Allowed = 'finite'): number {
  const value = revivedNumber(stored);
  if (typeof value !== 'number') refuse('revive', `stored.${name}`, 'a number', stored);
  return RULES[allowed](value) ? value : refuse('revive', `stored.${name}`, allowed, value, RangeError);
}

export function integerIn(name: string, stored: unknown, least: number, most: number): number {
  const value = numberIn(name, stored);
  const isAllowed = Number.isInteger(value) && value >= least && value <= most;
  return isAllowed
    ? value
    : refuse('revive', `stored.${name}`, `an integer from ${least} to ${most}`, value, RangeError);
}

export function listAt(name: string, stored: unknown, length?: number): unknown[] {
  if (!Array.isArray(stored)) refuse('revive', `stored.${name}`, 'an array', stored);
  if (length !== undefined && stored.length !== length) {
    refuse('revive', `stored.${name}.length`, `${length}`, stored.length, RangeError);
  }
  return stored;
}

export function vectorIn(name: string, stored: unknown, length?: number, allowed?: Allowed): Float64Array {
  return Float64Array.from(listAt(name, stored, length), (value, k) => numberIn(`${name}[${k}]`, value, allowed));
}

/** Reads the JSON of a `Matrix`. `name` ends in a dot, or is empty for the whole of what is stored. */
export function matrixIn(name: string, stored: unknown): Matrix {
  const json = (stored ?? {}) as Partial<MatrixJson>;
  if (json.type !== 'Matrix') refuse('revive', `stored.${name}type`, "'Matrix'", json.type);
  if (json.version !== 1) refuse('revive', `stored.${name}version`, '1', json.version, RangeError);
  const rows = integerIn(`${name}rows`, json.rows, 0, Number.MAX_SAFE_INTEGER);
  const columns = integerIn(`${name}columns`, json.columns, 0, Number.MAX_SAFE_INTEGER);
  return new Matrix(rows, columns, vectorIn(`${name}data`, json.data, rows * columns, 'any'));
}
