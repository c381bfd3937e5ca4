import fc from 'fast-check';
import { isFloating, isTypedArray } from '../../common/arena.ts';
import type { Implementation, Routine } from '../../common/routine.ts';
import { sampledRuns } from '../harness/depth.ts';
import { copyArguments, describeCall, difference, runOn, type Test } from '../oracles/compare.ts';
import type { Judge } from './definition.ts';
import { asKernelArgument } from '../inputs/kernel-arguments.ts';
import { resizableBuffer } from '../inputs/bad-calls.ts';
import { asHostile } from '../inputs/hostile-subclass.ts';
import { LANES } from '../inputs/strided-views.ts';

const SEED = Number(process.env.SEED ?? 20261);
const ForeignFloat64Array = (typeof document === 'undefined'
  ? process.getBuiltinModule('vm').runInNewContext('globalThis')
  : document.documentElement.appendChild(document.createElement('iframe')).contentWindow)
  .Float64Array as Float64ArrayConstructor;

const arena = new Float64Array(1 << 20);
let used = 0;

/** Separate buffers would reach a lane only by chance. In one, the eight offsets are the eight lanes. */
function inLane(lane: number, length: number): Float64Array {
  const room = 8 * Math.ceil(length / 8) + 8;
  if (used + room > arena.length) used = 0;
  used += room;
  return arena.subarray(used - room + lane, used - room + lane + length);
}

const HOMES: Record<string, (length: number) => Float64Array> = {
  ...Object.fromEntries(LANES.map((lane) => [`in lane ${lane}`, (length: number) => inLane(lane, length)])),
  'in a shared buffer': (length) => new Float64Array(new SharedArrayBuffer(8 * length)),
  'in a resizable buffer': (length) => new Float64Array(resizableBuffer(8 * length)),
  'in another realm': (length) => new ForeignFloat64Array(length),
};

/** Whether `resultOf` gives anything different for the same values in different lanes of one buffer. */
export function variesByLane(values: number[], resultOf: (buffer: Float64Array, offset: number) => unknown): boolean {
  const buffer = new Float64Array(values.length + LANES.length);
  return new Set(LANES.map((lane) => {
    buffer.set(values, lane);
    return resultOf(buffer, lane);
  })).size > 1;
}

/** A judge that wants the very bits that the definition gives. */
export function sameBitsAs(definition: Implementation): Judge {
  return (run, before) => difference(run, runOn(definition, before));
}

/** One assertion that no generated call has a fault. */
export function testProperty(test: Test, title: string, calls: fc.Arbitrary<unknown[]>, numRuns: number,
  faultOf: (args: unknown[]) => string | undefined): void {
  test(title, (t) => {
    const outcome = fc.check(fc.property(calls, (args) => {
      const fault = faultOf(copyArguments(args));
      if (fault) throw new Error(`${describeCall(args)} ${fault}`);
    }), { seed: SEED, numRuns: sampledRuns(numRuns) });
    t.equal(outcome.failed ? String(outcome.errorInstance) : undefined, undefined,
      `${outcome.numRuns} calls from seed ${SEED}`);
    t.end();
  });
}

/** The properties that every routine has: right answers, and the same bits wherever its arrays lie. */
export function testProperties(test: Test, name: string, ndarray: Implementation, calls: fc.Arbitrary<unknown[]>,
  judge: Judge, runs = 600): void {
  testProperty(test, `${name}: generated calls meet the definition`, calls, runs, (args) => {
    const before = copyArguments(args);
    return judge(runOn(ndarray, args), before);
  });
  testProperty(test, `${name}: no bit depends on the address, buffer or realm`, calls, runs / 4, (args) => {
    const expected = runOn(ndarray, copyArguments(args));
    return Object.entries(HOMES).flatMap(([home, allocate]) => {
      const fault = difference(runOn(ndarray, copyArguments(args, allocate)), expected);
      return fault ? [`${home}: ${fault}`] : [];
    })[0];
  });
  testProperty(test, `${name}: a subclass works, whatever its constructor and methods do`, calls, runs / 4, (args) => {
    // A copy would part arrays that share a buffer, so each gets its own on both sides.
    const apart = args.map((arg) => (isTypedArray(arg) ? arg.slice() : arg));
    const hostile = apart.map((arg) => (isTypedArray(arg) ? asHostile(arg as Float64Array) : arg));
    return difference({ args: hostile, result: ndarray(...hostile) }, { args: apart, result: ndarray(...apart) });
  });
}

/** The cells that a function writes, even with their own values. */
function cellsWritten(implementation: Implementation, args: unknown[]): Set<string> {
  const cells = new Set<string>();
  const watched = (array: Float64Array, place: number): number[] =>
    new Proxy([...array], {
      set(target, key, value) {
        cells.add(`${place}[${String(key)}]`);
        return Reflect.set(target, key, value);
      },
    });
  // The built-in fill of typed arrays refuses a proxy, so that of plain arrays stands in for it.
  Object.defineProperty(Float64Array.prototype, 'fill', { value: Array.prototype.fill, configurable: true });
  try {
    implementation(...args.map((arg, place) => (isFloating(arg) ? watched(arg, place) : arg)));
  } finally {
    Reflect.deleteProperty(Float64Array.prototype, 'fill');
  }
  return cells;
}

/**
 * Neither the TypeScript kernel, nor the copying back of a plain array, writes a cell that the definition leaves alone.
 * This never reaches C, so it runs on one back end; test/memory.c watches the writes of the C kernels.
 */
export function testWrites(test: Test, { name, ndarray, backend }: Routine, base: Implementation,
  definition: Implementation, calls: fc.Arbitrary<unknown[]>): void {
  if (backend !== 'js') return;
  const kernel: Implementation = (...args) => base(...args.map(asKernelArgument));
  for (const [title, subject] of Object.entries({ 'the kernel': kernel, 'the copy of a plain array': ndarray })) {
    testProperty(test, `${name}: ${title} writes nothing outside the view`, calls, 60, (args) => {
      const allowed = cellsWritten(definition, copyArguments(args));
      const stray = [...cellsWritten(subject, args)].find((cell) => !allowed.has(cell));
      return stray && `wrote argument ${stray}`;
    });
  }
}
