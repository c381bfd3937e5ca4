// What a routine says about itself in test/definition.ts. The shared tests know nothing else about it.
import type { Implementation } from '../../common/routine.ts';
import { nearlySame, type Run, type Same } from '../oracles/compare.ts';

/** A good call by parameter name. Its strides are positive, and each view ends at the last element of its array. */
export type Sample = Record<string, unknown>;

/** Says what is wrong with a run, given the arguments as they were before it. */
export type Judge = (run: Run, before: unknown[]) => string | undefined;

export interface Traits {
  /** The arrays whose elements the routine reads, and those that it writes. */
  read: string[];
  written: string[];
  /** The written arrays whose contents afterwards no judge looks at. */
  unspecified?: string[];
  /** What an empty call returns: a number, or the name of an array. */
  empty: number | string;
  /** Parameters that take any number, and those that the routine ignores. */
  reals?: string[];
  ignored?: string[];
  /** The doubles in an element, if that is not 1. Such a routine takes no other numeric array. */
  width?: number;
  /** Set if the routine refuses a negative size, and an output that overlaps. */
  strict?: boolean;
  /** Set if its sizes must not ascend. */
  nested?: boolean;
  /** Set if the signs of its vectors are free. Its definition then leaves NaN wherever a value is unspecified. */
  upToSigns?: boolean;
  /** Set if its C takes a Float32Array. */
  floats?: boolean;
  /** Set if its kernels take nothing but Float32Array. */
  single?: boolean;
  /** How many cells at the end of a sample's array are in its view, but are not used. */
  unusedAtEnd?: Record<string, number>;
  /** A sample for the add-on, where that differs from the `.ndarray` form's. */
  kernelSample?(): Sample;
}

export interface Definition {
  /** The plain loops that give expected values, with the `.ndarray` form's arguments. */
  definition: Implementation;
  samples: Record<'main' | 'ndarray', () => Sample>;
  traits: Traits;
  /** Calls of the `.ndarray` form that are large enough for threads. */
  largeCalls(): Iterable<unknown[]>;
  /** Without it, a large call must nearly match the TypeScript build. */
  judge?: Judge;
}

export const SIZE_NAME = /^(M|N|K|KL|KU|NRHS)$/;

/** The type of array that a routine's kernels take. */
export const realsOf = ({ single }: Traits): Float64ArrayConstructor =>
  (single ? Float32Array : Float64Array) as Float64ArrayConstructor;

/** How a routine's result on its sample is compared with its definition's. */
export function likenessOf({ upToSigns }: Traits): Same {
  return upToSigns ? (a, b) => Number.isNaN(b) || nearlySame(Math.abs(a), Math.abs(b)) : nearlySame;
}

/** `likenessOf` as source code, for a script that runs elsewhere. */
export function likenessSource({ upToSigns }: Traits): string {
  return upToSigns
    ? '((a, b) => Number.isNaN(b) || Math.abs(Math.abs(a) - Math.abs(b)) < 1e-9)'
    : '((a, b) => Math.abs(a - b) < 1e-9)';
}
