// The tests that are the same for every routine.
import { isFloating } from '../../common/arena.ts';
import type { Routine } from '../../common/routine.ts';
import { subjects, type Test } from '../oracles/compare.ts';
import { SIZE_NAME, type Definition, type Sample } from './definition.ts';
import { testOtherArrays } from './other-arrays.ts';
import { badCalls, refusalFault } from '../inputs/bad-calls.ts';
import { TESTS_TYPESCRIPT } from '../harness/depth.ts';

const setAll = (sample: Sample, pattern: RegExp, value: unknown): Sample =>
  Object.fromEntries(Object.entries(sample).map(([name, old]) => [name, pattern.test(name) ? value : old]));

function testOverlaps(test: Test, { name, ndarray }: Routine, { samples, traits }: Definition): void {
  test(`${name}: an output may not overlap itself or another argument`, (t) => {
    const refuses = (title: string, call: Sample, cause: RegExp): void =>
      t.equal(refusalFault(ndarray, Object.values(call), RangeError, cause), undefined, title);
    for (const output of traits.written) {
      const sample = samples.ndarray();
      const suffix = output.toUpperCase();
      const strides = new RegExp(`^stride${suffix}\\d?$`);
      refuses(`${output} with zero strides`, setAll(sample, strides, 0), /a cell for each element|must be non-zero/);
      if (`stride${suffix}1` in sample) {
        refuses(`${output} with equal strides`, setAll(sample, strides, 1), /a cell for each/);
      }
      for (const other of new Set([...traits.read, ...traits.written].filter((key) => key !== output))) {
        // A zero and a NaN are the values that cannot show two cells to be different.
        for (const value of [1.1, 0, NaN]) {
          const { buffer } = new Float64Array(500).fill(value);
          const startingAt = (key: string, byteOffset: number): Sample => {
            const Kind = (sample[key] as Float64Array).constructor as Float64ArrayConstructor;
            const offset = (24 - byteOffset) / Kind.BYTES_PER_ELEMENT;
            return { [key]: new Kind(buffer, byteOffset), [`offset${key.toUpperCase()}`]: offset };
          };
          const views = { ...sample, ...startingAt(output, 8), ...startingAt(other, 16) };
          refuses(`${output} and ${other} as two views of ${value}`, views, /start at the same cell/);
        }
        if ([output, other].some((key) => sample[key] instanceof Int32Array)) continue;
        for (const both of [new Float64Array(500), new Float32Array(500), new Array<number>(500).fill(1)]) {
          const offsets = { [`offset${suffix}`]: 3, [`offset${other.toUpperCase()}`]: 3 };
          const call = { ...sample, [output]: both, [other]: both, ...offsets };
          refuses(`${output} and ${other} as one ${both.constructor.name}`, call, /start at the same cell/);
        }
      }
    }
    t.end();
  });
}

/** A routine's interface, its refusals, its empty calls, and arrays other than Float64Array. */
export function testContract(test: Test, name: string, routine: Routine, described: Definition): void {
  const { samples, traits } = described;
  const forms = { main: routine, ndarray: routine.ndarray };
  subjects.functions.add(routine).add(routine.ndarray);

  test(`${name}: interface`, (t) => {
    t.equal(routine.name, name, 'name');
    t.equal(Object.keys(routine).length, 0, 'has no enumerable property');
    for (const key of ['ndarray', 'backend']) t.equal(Reflect.set(routine, key, null), false, `${key} is read-only`);
    t.equal(/^(avx512|avx2|sse2|neon|scalar|wasm|js)$/.test(routine.backend), true, 'backend is a known one');
    t.end();
  });

  if (!traits.width) testOtherArrays(test, routine, described);
  // The rest is refusals, which TypeScript makes before any kernel runs.
  if (!TESTS_TYPESCRIPT) return;

  for (const form of ['main', 'ndarray'] as const) {
    test(`${name}: the ${form} form refuses bad calls and writes nothing`, (t) => {
      const sample = samples[form];
      t.equal(forms[form].length, Object.keys(sample()).length, 'length');
      t.equal(refusalFault(forms[form], Object.values(sample()), Error), 'was not refused',
        'the unspoiled call is accepted');
      const calls = [...badCalls(sample, traits)];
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
    const resultFor = (call: Sample): unknown => (typeof traits.empty === 'string' ? call[traits.empty] : traits.empty);
    const call = setAll(setAll(samples.ndarray(), SIZE_NAME, 0), /^offset/, 1e9);
    t.equal(routine.ndarray(...Object.values(call)), resultFor(call), 'an empty view may lie anywhere');
    t.equal(refusalFault(routine.ndarray, Object.values(setAll(call, /^offset/, 0.5)), TypeError), undefined,
      'its offset must be an integer');

    // One size stays, so the matrix that is empty has a row or column longer than its leading dimension.
    const main = samples.main();
    const [leading] = Object.keys(main).filter((key) => /^LD[A-Z]+$/.test(key));
    for (const size of leading && 'M' in main ? ['M', 'N'] : leading ? ['N'] : []) {
      for (const order of ['row-major', 'column-major']) {
        const arrays = Object.keys(main).filter((key) => isFloating(main[key]));
        const roomy = {
          ...setAll(main, /^LD[A-Z]+$/, 9),
          ...Object.fromEntries(arrays.map((key) => [key, new Float64Array(99)])),
        };
        const last = typeof traits.empty === 'string' && `LD${traits.empty}` in main ? `LD${traits.empty}` : leading;
        const empty = { ...roomy, order, [size]: 0, [last]: 0, ...(traits.nested && { N: 0, K: 0 }) };
        t.equal(routine(...Object.values(empty)), resultFor(empty), `${size} = 0 takes ${last} = 0, ${order}`);
        t.equal(refusalFault(routine, Object.values({ ...empty, [last]: -1 }), RangeError), undefined, 'but not -1');
      }
    }
    t.end();
  });

  if (traits.strict) testOverlaps(test, routine, described);
}
