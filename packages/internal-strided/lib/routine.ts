import type { ElementKind } from './arrays.ts';
import type { Arguments, Operand } from './operands.ts';
import type { Backend } from './types.ts';

/** Takes a checked call's `Arguments` one by one. */
export type Kernel = (...args: never[]) => number | void;

/** What a routine's native.ts tells the loader. */
export interface Description<K extends Kernel = Kernel> {
  name: string;
  /** The TypeScript kernel. */
  base: K;
  /** Describes each array of a call, in the order of the arguments. */
  operands(...args: Parameters<K>): Operand[];
  /** The amount of work from which entering C costs less than it saves, in elements or multiply-adds. */
  from: number;
  /**
   * Set for a routine that is defined as one loop over its elements. Any overlap of its vectors then has a meaning, and
   * a negative size makes a call empty.
   */
  isPlainLoop?: true;
  /** The kind of all its operands, for code that serves both precisions and must know it without making those. */
  kind?: ElementKind;
  /** What an empty call gives, if not 0. */
  emptyResult?: number;
  /**
   * Runs a checked call with an array that the kernels do not take. Without this, the other arrays are copied whole.
   */
  onOtherArrays?(this: Native<K>, args: Arguments, operands: Operand[]): number | void;
  /** Whether WebAssembly repays a copy of this call's arrays. Without this, it never does. */
  repaysCopy?(...args: Parameters<K>): boolean;
  /** Makes a kernel that gives `run` one small block of a call at a time. */
  inBlocks?(run: K): K;
}

/** A routine with its back end chosen. Its `from` is for that back end. */
export interface Native<K extends Kernel = Kernel> extends Description<K> {
  kernel: K;
  backend(): Backend;
}

/** Takes arguments that may not have been checked yet. */
export function operandsOf(routine: Description, args: Arguments): Operand[] {
  return routine.operands(...args as never[]);
}

export type Routine<Main, Ndarray> = Main & { readonly ndarray: Ndarray; readonly backend: Backend };

/**
 * Makes a package's export: the main function, with read-only, non-enumerable properties. One is the function itself,
 * under its own name, which is where an import by name looks once a tool has turned it into `require`.
 */
export function defineRoutine<Main, Ndarray>(native: Native, main: Main, ndarray: Ndarray): Routine<Main, Ndarray> {
  const { name } = native;
  const properties = {
    [name]: { value: main },
    name: { value: name },
    ndarray: { value: ndarray },
    backend: { get: () => native.backend() },
  };
  return Object.defineProperties(main, properties) as Routine<Main, Ndarray>;
}
