import type { Implementation, Routine } from '../lib/routine.ts';
import { copyArguments, difference, runOn, type Test } from './compare.ts';
import { badCalls, refusalFault, type Sample, type Samples } from './spoil.ts';

const OTHER_ARRAYS = [Array, Float32Array, Int32Array, Int16Array, Int8Array, Uint32Array, Uint16Array, Uint8Array,
  Uint8ClampedArray];

const arraysOf = (sample: Sample): string[] =>
  Object.keys(sample).filter((name) => sample[name] instanceof Float64Array && name !== 'work');

/** The tests that are the same for every routine: its interface, its refusals, and its empty call. */
export function testContract(test: Test, name: string, routine: Routine, samples: Samples, empty?: number): void {
  const forms = { main: routine, ndarray: routine.ndarray };

  test(`${name}: interface`, (t) => {
    t.equal(routine.name, name, 'name');
    t.equal(Object.keys(routine).length, 0, 'has no enumerable property');
    for (const key of ['ndarray', 'backend']) t.equal(Reflect.set(routine, key, null), false, `${key} is read-only`);
    t.equal(/^(avx512|avx2|sse2|neon|scalar|js)$/.test(routine.backend), true, 'backend is a known one');
    t.end();
  });

  for (const form of ['main', 'ndarray'] as const) {
    test(`${name}: the ${form} form refuses bad calls and writes nothing`, (t) => {
      const sample = samples[form];
      t.equal(forms[form].length, Object.keys(sample()).length, 'length');
      t.equal(refusalFault(forms[form], Object.values(sample()), Error), 'was not refused',
        'the unspoiled call is accepted');
      const calls = [...badCalls(sample)];
      for (const parameter of new Set(calls.map((call) => call.name))) {
        // Stopping at the first fault matters: a huge call that gets through would run for hours.
        let fault: string | undefined;
        const first = calls.find((call) =>
          call.name === parameter
          && (fault = refusalFault(forms[form], call.args, call.Kind, new RegExp(`^${name}: `), call.cause))
        );
        t.equal(first && `${first.title} ${fault}`, undefined, parameter);
      }
      t.end();
    });
  }

  test(`${name}: scalars are checked before an empty call returns, and extents after`, (t) => {
    const sample = samples.ndarray();
    const offsets = Object.keys(sample).filter((key) => /^offset(?!Work)/.test(key));
    const call = { ...sample, N: 0, ...Object.fromEntries(offsets.map((key) => [key, 1e9])) };
    t.equal(routine.ndarray(...Object.values(call)), empty ?? sample[arraysOf(sample)[name === 'dtrmv' ? 1 : 0]],
      'an empty view may lie anywhere');
    t.equal(refusalFault(routine.ndarray, Object.values({ ...call, [offsets[0]]: 0.5 }), TypeError), undefined,
      'its offset must be an integer');
    t.end();
  });
}

/** Plain and narrower typed arrays. `read` and `written` name the arrays whose elements the routine reads and writes. */
export function testOtherArrays(test: Test, name: string, routine: Routine, definition: Implementation,
  sample: () => Sample, read: string[], written: string[]): void {
  const converted = (convert: (array: Float64Array, key: string) => unknown): unknown[] =>
    Object.entries(sample()).map(([key, value]) => (value instanceof Float64Array ? convert(value, key) : value));

  test(`${name}: arrays other than Float64Array`, (t) => {
    for (const Kind of OTHER_ARRAYS) {
      const make = (): unknown[] => converted((array) => (Kind as ArrayConstructor).from(array));
      t.equal(difference(runOn(routine.ndarray, make()), runOn(definition, make())), undefined, Kind.name);
    }
    for (const key of arraysOf(sample())) {
      const only = (convert: (array: Float64Array) => unknown): unknown[] =>
        converted((array, k) => (k === key ? convert(array) : array));
      const plain = only((array) => [...array]);
      const expected = runOn(definition, copyArguments(only((array) => array)));
      t.equal(difference(runOn(routine.ndarray, plain), expected), undefined, `only ${key} is plain`);

      const refuses = (title: string, convert: (array: Float64Array) => unknown, Kind: ErrorConstructor,
        cause: string
      ): void =>
        t.equal(refusalFault(routine.ndarray, only(convert), Kind, new RegExp(`^${name}: ${key}${cause}`)), undefined,
          `${key} ${title}`);
      refuses('is short', (array) => [...array].slice(1), RangeError, ' has');
      if (read.includes(key)) {
        refuses('ends in a string', (array) => [...array.slice(0, -1), '1'], TypeError, '\\[\\d+\\] must be a number');
      }
      if (read.includes(key)) {
        refuses('has holes', (array) => new Array(array.length), TypeError, '\\[\\d+\\] must be a number');
      }
      if (written.includes(key)) {
        refuses('is frozen', (array) => Object.freeze([...array]), TypeError, ' must be writable');
      }
    }
    t.end();
  });
}
