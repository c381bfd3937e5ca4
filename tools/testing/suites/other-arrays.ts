// Plain arrays, and typed arrays of a type that the kernels do not take.
import type { Routine } from '../../common/routine.ts';
import { copyArguments, difference, runOn, type Test } from '../oracles/compare.ts';
import { likenessOf, realsOf, type Definition, type Sample } from './definition.ts';
import { refusalFault } from '../inputs/bad-calls.ts';

const OTHER_ARRAYS = [
  Array,
  Float64Array,
  Float32Array,
  Int32Array,
  Int16Array,
  Int8Array,
  Uint32Array,
  Uint16Array,
  Uint8Array,
  Uint8ClampedArray,
] as unknown as ArrayConstructor[];

type Convert = (array: Float64Array) => unknown;

function converted(sample: Sample, names: string[], convert: Convert): unknown[] {
  return Object.entries(sample).map(([key, value]) => (names.includes(key) ? convert(value as Float64Array) : value));
}

export function testOtherArrays(test: Test, { name, ndarray }: Routine,
  { definition, samples, traits }: Definition): void {
  const sample = samples.ndarray;
  const Reals = realsOf(traits);
  const arrays = [...new Set([...traits.read, ...traits.written])].filter((key) => sample()[key] instanceof Reals);

  test(`${name}: other arrays get the result in the kernels' precision, converted once`, (t) => {
    for (const Kind of OTHER_ARRAYS) {
      const given = converted(sample(), arrays, (array) => Kind.from(array));
      const isOther = Object.keys(sample()).map((key) => arrays.includes(key));
      const wide = runOn(ndarray,
        copyArguments(given).map((arg, k) => (isOther[k] ? Reals.from(arg as number[]) : arg)));
      const args = wide.args.map((arg, k) => (isOther[k] ? Kind.from(arg as number[]) : arg));
      t.equal(difference(runOn(ndarray, given), { args, result: args[wide.args.indexOf(wide.result)] ?? wide.result }),
        undefined, Kind.name);
    }
    for (const key of arrays) {
      const expected = runOn(definition, Object.values(sample()));
      const actual = runOn(ndarray, converted(sample(), [key], (array) => [...array]));
      t.equal(difference(actual, expected, likenessOf(traits)), undefined, `only ${key} is plain`);
    }
    t.end();
  });

  test(`${name}: plain arrays that must be refused`, (t) => {
    for (const key of arrays) {
      const refuses = (title: string, convert: Convert, Kind: ErrorConstructor, cause: string): void =>
        t.equal(
          refusalFault(ndarray, converted(sample(), [key], convert), Kind, new RegExp(`^${name}: ${key}${cause}`)),
          undefined,
          `${key} ${title}`,
        );
      const last = (sample()[key] as Float64Array).length - 1 - (traits.unusedAtEnd?.[key] ?? 0);
      const NOT_NUMBER = '\\[\\d+\\] must be a number';
      const NOT_WRITABLE = ' must be writable';
      refuses('is short', (array) => [...array].slice(1), RangeError, ' has');
      if (traits.read.includes(key)) {
        refuses('ends in a string', (array) => Object.assign([...array], { [last]: '1' }), TypeError, NOT_NUMBER);
        refuses('has holes', (array) => new Array(array.length), TypeError, NOT_NUMBER);
      }
      if (traits.written.includes(key)) {
        const withLast = (descriptor: PropertyDescriptor): Convert => (array) =>
          Object.defineProperty([...array], last, descriptor);
        const holey: Convert = (array) =>
          Object.seal(Object.assign([...array.slice(0, last)], { length: array.length }));
        refuses('is frozen', (array) => Object.freeze([...array]), TypeError, NOT_WRITABLE);
        refuses('ends in a read-only element', withLast({ writable: false }), TypeError, NOT_WRITABLE);
        refuses('ends in a getter', withLast({ get: () => 1 }), TypeError, NOT_WRITABLE);
        refuses('is sealed, and ends in a hole', holey, TypeError, `(${NOT_WRITABLE}|${NOT_NUMBER})`);
      }
    }
    t.end();
  });

  test(`${name}: an element's getter may call the routine`, (t) => {
    const expected = runOn(definition, Object.values(sample()));
    const meddle = (): unknown =>
      ndarray(...converted(sample(), arrays, (array) => [...array].map((value) => 3 * value + 1)));
    const meddling: Convert = (array) =>
      new Proxy([...array], { get: (target, key) => (meddle(), Reflect.get(target, key)) });
    t.equal(difference(runOn(ndarray, converted(sample(), arrays, meddling)), expected, likenessOf(traits)), undefined);
    t.end();
  });
}
