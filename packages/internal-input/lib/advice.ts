// What to pass in place of something that is no vector or matrix. Each piece of advice is an expression that works.
import { typeOf } from '@strided/internal-strided';

/** What an object of another library may have. */
interface Foreign {
  data?: unknown;
  dims?: unknown;
  nullCount?: unknown;
  BYTES_PER_ELEMENT?: unknown;
  get?(index: number): unknown;
}

const METHODS = ['toArray', 'arraySync', 'tolist', 'to2DArray'];

function holdsBigInts(array: unknown): boolean {
  return typeOf(array)?.startsWith('Big') ?? false;
}

function isComplex(source: Foreign): boolean {
  return source.BYTES_PER_ELEMENT === 16;
}

/** An expression in `name` that converts the source, if one is known. `asRow` is for a member of a list of rows. */
export function conversionOf(name: string, source: unknown, asRow = false): string | undefined {
  if (typeof source !== 'object' || source === null) return undefined;
  const foreign: Foreign = source;
  // No list of matrices can serve, and the data of a tensor of half precision is bit patterns.
  if (asRow && ('columns' in source || typeOf(foreign.data) === 'Uint16Array')) return undefined;
  if (holdsBigInts(source)) return `Array.from(${name}, Number)`;
  if (Array.isArray(foreign.dims) && 'data' in source) {
    const data = holdsBigInts(foreign.data) ? `Array.from(${name}.data, Number)` : `${name}.data`;
    return asRow ? data : holdsBigInts(foreign.data) ? `{ dims: ${name}.dims, data: ${data} }` : undefined;
  }
  if (isComplex(foreign)) return `Array.from(${name}, ({ re }) => re)`;
  // The `toArray` of an Apache Arrow vector turns null into 0. Its iterator keeps null, which is then refused.
  if (typeof foreign.nullCount === 'number') {
    const holdsIntegers = Array.isArray(foreign.data) && holdsBigInts(foreign.data[0]?.values);
    return `Array.from(${name}${holdsIntegers ? ', (n) => (n === null ? n : Number(n))' : ''})`;
  }
  const method = METHODS.find((key) => key in source);
  if (method) return `${name}.${method}()`;
  return Symbol.iterator in source && !ArrayBuffer.isView(source) ? `Array.from(${name})` : undefined;
}

/** The end of a refusal. */
export function adviceFor(name: string, source: unknown): string {
  if (typeof source !== 'object' || source === null) return '';
  if ('then' in source) return '. Await it first.';
  const isList = Array.isArray(source);
  const conversion = isList ? `${name}.map((x) => ${conversionOf('x', source[0], true)})` : conversionOf(name, source);
  if (!conversion) return 'data' in source ? '. Pass { rows, columns, data }, with one row after another in data.' : '';
  const caution = isComplex(isList ? source[0] : source) ? ' It is complex, and that keeps only the real parts.' : '';
  return `. Pass ${conversion}.${caution}`;
}
