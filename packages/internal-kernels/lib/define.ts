// A private kernel is a function of numbers and views, in TypeScript and in C. It is declared once, here, and the flat
// call into C and the operands for WebAssembly follow from that.
import { load, type Embedded } from '@strided/internal-native';
import type { Arguments, Backend } from '@strided/internal-strided';
import { flatten, operandsIn, unflatten, type Parameter, type ValuesOf } from './parameters.ts';

export interface Declaration<P extends readonly Parameter[]> {
  /** That of its C file. */
  name: string;
  /** Its WebAssembly module. A kernel without one is for the add-on alone, and is otherwise TypeScript. */
  wasm?: Embedded;
  parameters: P;
  /** The TypeScript kernel. */
  base(...values: ValuesOf<P>): number | void;
  /** The elements or multiply-adds of a call. */
  work(...values: ValuesOf<P>): number;
  /** The work from which entering C costs less than it saves. */
  from: number;
  /** Whether WebAssembly repays a copy of the arrays. Otherwise it runs only on arrays from `allocate`. */
  repaysCopy?: boolean;
}

export interface PrivateKernel<P extends readonly Parameter[]> {
  /** Takes sound views. A kernel without a result gives 0. */
  (...values: ValuesOf<P>): number;
  backend(): Backend;
  /** Whether a call with this `work` goes to the add-on, which takes arrays of any size where they lie. */
  runsInPlace(work: number): boolean;
}

export function defineKernel<const P extends readonly Parameter[]>(declaration: Declaration<P>): PrivateKernel<P> {
  const { name, wasm, parameters, base, work, from, repaysCopy = false } = declaration;
  const native = load(wasm, {
    name,
    from,
    base: (...flat: Arguments) => base(...unflatten(parameters, flat) as ValuesOf<P>),
    operands: (...flat) => operandsIn(parameters, flat),
    repaysCopy: () => repaysCopy,
  });
  function call(...values: ValuesOf<P>): number {
    return (work(...values) < native.from ? base(...values) : native.kernel(...flatten(values))) ?? 0;
  }
  return Object.assign(call, {
    backend: () => native.backend(),
    runsInPlace: (amount: number) => amount >= native.from && !['wasm', 'js'].includes(native.backend()),
  });
}
