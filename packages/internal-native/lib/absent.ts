import type { Backend } from '@strided/internal-strided';

export interface Native<Result> {
  backend: Backend;
  /** Takes the arguments of the `.ndarray` form, with options as codes. Absent when `from` is Infinity. */
  kernel: (...args: unknown[]) => Result;
  /** The number of elements from which the C kernel is used. */
  from: number;
}

/** The loader of the TypeScript-only build: there is never an add-on. */
export function load<Result>(): Native<Result> {
  return { backend: 'js', from: Infinity } as Native<Result>;
}
