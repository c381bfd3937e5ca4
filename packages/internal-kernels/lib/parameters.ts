// The parameters of a private kernel, and the flat arguments in which C and WebAssembly take them.
// A number is itself. A view is its rows, columns, array, two strides and offset, which `view_arg` reads in C.
// A whole array is its length, itself, a stride of 1 and an offset, which `integers_arg` or `doubles_arg` reads.
import { view, type View } from '@strided/internal-algorithms';
import {
  READ,
  UPDATE,
  WRITE,
  matrix,
  ofKind,
  vector,
  type Arguments,
  type ElementKind,
  type Elements,
  type Operand,
  type Reals,
} from '@strided/internal-strided';

/** Where the add-on takes two kinds, WebAssembly gets a copy as the first. */
interface ArraysByKind {
  doubles: Float64Array;
  floats: Float32Array;
  integers: Int32Array;
  'doubles or floats': Reals;
  'floats or doubles': Reals;
}

interface WholeArrays {
  Float64Array: Float64Array;
  Int32Array: Int32Array;
}

type Use = 'reads' | 'writes' | 'updates';

/** A number; or what a kernel does with a view, and which elements that has; or with a whole array, and its type. */
export type Parameter = 'number' | `${Use} ${keyof ArraysByKind | keyof WholeArrays}`;

type ValueOf<P> = P extends `${Use} ${infer Kind extends keyof ArraysByKind}` ? View<ArraysByKind[Kind]>
  : P extends `${Use} ${infer Kind extends keyof WholeArrays}` ? WholeArrays[Kind]
  : number;

/** The types of the arguments for a list of parameters. */
export type ValuesOf<P extends readonly Parameter[]> = { -readonly [K in keyof P]: ValueOf<P[K]> };

export type Value = number | View<Elements> | Elements;

const USES: Record<string, number> = { reads: READ, writes: WRITE, updates: UPDATE };

const KINDS: Record<string, ElementKind> = {
  doubles: 'Float64Array',
  floats: 'Float32Array',
  integers: 'Int32Array',
  Float64Array: 'Float64Array',
  Int32Array: 'Int32Array',
};

export function flatten(values: readonly Value[]): Arguments {
  const flat: Arguments = [];
  for (const value of values) {
    if (typeof value === 'number') flat.push(value);
    else if (ArrayBuffer.isView(value)) flat.push(value.length, value, 1, 0);
    else flat.push(value.rows, value.columns, value.data, value.down, value.across, value.offset);
  }
  return flat;
}

export function unflatten(parameters: readonly Parameter[], flat: Arguments): Value[] {
  let next = 0;
  const take = <T = number>(): T => flat[next++] as T;
  return parameters.map((parameter) => {
    if (parameter === 'number') return take();
    if (!parameter.endsWith('Array')) return view(take(), take(), take<Elements>(), take(), take(), take());
    const [, array] = [take(), take<Elements>(), take(), take()] as const;
    return array;
  });
}

/** An operand for each view and array among the flat arguments. */
export function operandsIn(parameters: readonly Parameter[], flat: Arguments): Operand[] {
  return unflatten(parameters, flat).flatMap((A, k) => {
    if (typeof A === 'number') return [];
    const [use, kind] = parameters[k].split(' ');
    const operand = ArrayBuffer.isView(A)
      ? vector(`argument ${k}`, A, 1, 0, A.length, USES[use])
      : matrix(`argument ${k}`, A.data, A.down, A.across, A.offset, A.rows, A.columns, USES[use]);
    return ofKind(KINDS[kind], operand);
  });
}
