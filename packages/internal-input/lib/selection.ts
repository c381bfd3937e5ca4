// The rows or columns that `select` is asked for.
import { checkInteger, isNumericArray, refuse } from '@strided/internal-strided';
import { checkOptions } from './arguments.ts';
import { copyOfTable, vectorTable } from './read.ts';
import type { VectorSource } from './types.ts';

/** A list of indices, or those from `from` up to but without `to`. */
export type Indices = VectorSource | { from?: number; to?: number };

export interface Selection {
  rows?: Indices;
  columns?: Indices;
}

/** `count` indices: those of a list, or else those from `first` on. */
export interface Chosen {
  count: number;
  first: number;
  list?: Float64Array;
}

export function checkWithin(caller: string, name: string, index: number, least: number, most: number): void {
  checkInteger(caller, name, index);
  if (index < least || index > most) refuse(caller, name, `at least ${least} and at most ${most}`, index, RangeError);
}

/** Refuses an index of a method such as `get`. */
export function checkIndex(caller: string, name: string, index: number, count: number): void {
  if (index >>> 0 === index && index < count) return;
  checkInteger(caller, name, index);
  refuse(caller, name, `at least 0 and below ${count}`, index, RangeError);
}

export function chosenOf(name: string, indices: Indices | undefined, size: number): Chosen {
  if (indices === undefined) return { count: size, first: 0 };
  if (isNumericArray(indices)) {
    const list = copyOfTable(vectorTable('select', name, indices)).data;
    const bad = list.findIndex((index) => !(Number.isInteger(index) && index >= 0 && index < size));
    if (bad >= 0) checkWithin('select', `${name}[${bad}]`, list[bad], 0, size - 1);
    return { count: list.length, first: 0, list };
  }
  const isRange = typeof indices === 'object' && indices !== null && !(Symbol.iterator in indices);
  if (!isRange) refuse('select', name, 'a list of indices, or { from, to }', indices);
  checkOptions('select', indices, ['from', 'to']);
  const { from = 0, to = size } = indices as { from?: number; to?: number };
  checkWithin('select', `${name}.from`, from, 0, size);
  checkWithin('select', `${name}.to`, to, from, size);
  return { count: to - from, first: from };
}

/** Index k of those that were chosen. */
export function chosenAt({ first, list }: Chosen, k: number): number {
  return list ? list[k] : first + k;
}
