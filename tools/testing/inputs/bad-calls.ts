// Spoils each argument of a good call in turn.
import { isTypedArray } from '../../common/arena.ts';
import { SIZE_NAME, type Sample, type Traits } from '../suites/definition.ts';

export interface BadCall {
  /** The parameter at fault. */
  name: string;
  title: string;
  args: unknown[];
  Kind: ErrorConstructor;
  /** What the public function's message must say. */
  cause: RegExp;
}

type Resizable = ArrayBuffer & { resize(bytes: number): void };
const ResizableBuffer = ArrayBuffer as unknown as new(bytes: number, options: { maxByteLength: number }) => Resizable;

export function resizableBuffer(bytes: number): Resizable {
  return new ResizableBuffer(bytes, { maxByteLength: bytes });
}

export const counting = (length: number): Float64Array => Float64Array.from({ length }, (_, i) => i + 1);

const ALIENS = [undefined, null, true, 2n, Symbol('s'), Object.create(null), { valueOf: () => 1 }, () => 1];
const NOT_NUMBERS = [...ALIENS, '1', [1]];
const NOT_INTEGERS = [...NOT_NUMBERS, 1.5, NaN, Infinity, -Infinity];
const NOT_OPTIONS = [...ALIENS, '', 'U', 'uper', 'Upper', 'toString', 7, ['upper']];
const HUGE = [2 ** 31, 2 ** 32 + 1, 2 ** 53, 2 ** 61, 2 ** 64, 1e308];

function notArrays(length: number): unknown[] {
  const real = counting(length);
  return [
    ...ALIENS,
    5,
    'x'.repeat(length),
    { ...real, length },
    real.buffer,
    new DataView(real.buffer),
    new BigInt64Array(length),
    Object.create(Float64Array.prototype),
    new Proxy(real, {}),
  ];
}

/** Arrays that should be as long as `good` but are not, with the number of elements that they do have. */
function shortArrays(good: Float64Array): [string, Float64Array, number][] {
  const Kind = good.constructor as Float64ArrayConstructor;
  const { length, BYTES_PER_ELEMENT: width } = good;
  const detached = good.slice();
  structuredClone(detached.buffer, { transfer: [detached.buffer] });
  const buffer = resizableBuffer(width * length);
  const tracking = new Kind(buffer);
  const fixed = new Kind(buffer, 0, length);
  buffer.resize(width * (length - 1));
  const Liar = class extends Kind {};
  Object.defineProperty(Liar.prototype, 'length', { get: () => 1e6 });
  return [
    ['one short', good.slice().subarray(0, length - 1), length - 1],
    ['detached', detached, 0],
    ['shrunken', tracking, length - 1],
    ['beyond its shrunken buffer', fixed, 0],
    ['lying about its length', Object.defineProperty(good.slice(1), 'length', { value: 1e6 }), length - 1],
    ['of a class that lies about its length', new Liar(length - 1), length - 1],
  ];
}

export function* badCalls(sample: () => Sample,
  { reals = [], ignored = [], width = 1, strict }: Traits): Generator<BadCall> {
  const call = (name: string, title: string, changes: Sample, Kind: ErrorConstructor, cause: string): BadCall => ({
    name,
    title: `${name} ${title}`,
    args: Object.values({ ...sample(), ...changes }),
    Kind,
    cause: new RegExp(cause),
  });
  const wrongTypes = (name: string, values: unknown[], expected: string): BadCall[] =>
    values.map((value, k) =>
      call(name, `of wrong kind ${k}`, { [name]: value }, TypeError, `: ${name} must be ${expected}.*, but is .`)
    );
  const outOfRange = (name: string, values: number[],
    cause = 'elements, but .* reach index|LD\\w+ must be at least|at most (2\\^31|[MN] =)'): BadCall[] =>
    values.map((value) => call(name, `= ${value}`, { [name]: value }, RangeError, cause));

  const entries = Object.entries(sample()).filter(([name]) => !ignored.includes(name));
  for (const [name, good] of entries) {
    if (typeof good === 'string') {
      yield* wrongTypes(name, NOT_OPTIONS, `(.*'${good}')`);
    } else if (isTypedArray(good)) {
      const others = good instanceof Int32Array ? [[...good], Float64Array.from(good), Uint32Array.from(good)] : [];
      yield* wrongTypes(name, [...notArrays(good.length), ...others], 'an? .*[aA]rray');
      for (const [title, array, length] of shortArrays(good as Float64Array)) {
        yield call(name, title, { [name]: array }, RangeError, `: ${name} has ${Math.floor(length / width)} elements`);
      }
    } else if (reals.includes(name)) {
      yield* wrongTypes(name, NOT_NUMBERS, 'a number');
    } else {
      yield* wrongTypes(name, NOT_INTEGERS, 'an integer');
      yield* outOfRange(name, [(good as number) + 1, ...HUGE]);
      if (!SIZE_NAME.test(name)) yield* outOfRange(name, [-(good as number) - 1, ...HUGE.map((value) => -value)]);
      else if (strict) yield* outOfRange(name, [-1, -1e308], `: ${name} must be at least 0`);
    }
  }

  // Only the .ndarray form can make every stride of a matrix zero.
  if ('order' in sample()) return;
  const all = (pattern: RegExp, value: number): Sample =>
    Object.fromEntries(entries.filter(([name]) => pattern.test(name)).map(([name]) => [name, value]));
  const strides = entries.map(([name]) => name).filter((name) => name.startsWith('stride'));
  const isMatrix = strides.some((name) => name.endsWith('1'));
  for (const size of [isMatrix ? 2 ** 18 + 1 : 2 ** 36 + 1, 2 ** 40, 2 ** 64]) {
    yield call('N', `= ${size} with zero strides`, {
      ...all(SIZE_NAME, size),
      ...all(strides[0].endsWith('1') ? /^stride.+\d/ : /^stride/, 0),
    }, RangeError, 'at most 2\\^3[16]');
  }
  // 2^32 * 2^32 wraps to 0 in 64 bits.
  yield call('N', 'times a stride past 2^64', { ...all(SIZE_NAME, 2 ** 32 + 1), ...all(/^stride/, 2 ** 32) },
    RangeError, 'reach index|at most 2\\^31');
}

/** What is wrong with the way that a call is refused, if anything. */
export function refusalFault(perform: (...args: unknown[]) => unknown, args: unknown[], Kind: ErrorConstructor,
  ...patterns: RegExp[]): string | undefined {
  const contents = (): string =>
    args.map((arg) => (ArrayBuffer.isView(arg) || Array.isArray(arg) ? Object.values(arg).join() : '')).join(';');
  const before = contents();
  try {
    perform(...args);
  } catch (error) {
    if (!(error instanceof Kind) || !patterns.every((pattern) => pattern.test(error.message))) {
      return `threw ${String(error)}`;
    }
    return contents() === before ? undefined : 'changed an array';
  }
  return 'was not refused';
}
