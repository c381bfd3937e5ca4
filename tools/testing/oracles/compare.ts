// Runs two implementations on copies of the same arguments, and compares all that they leave behind.
import { isTypedArray } from '../../common/arena.ts';
import type { Implementation } from '../../common/routine.ts';
import { isSampled } from '../harness/depth.ts';

export type Same = (a: number, b: number) => boolean;

/** The part of a tape test that the helpers use. */
export interface Assert {
  equal(actual: unknown, expected: unknown, message?: string): void;
  end(): void;
}
export type Test = (title: string, body: (t: Assert) => void) => void;

/** Equal, with NaN equal to NaN and the sign of a zero ignored. */
export const sameValue: Same = (a, b) => a === b || Object.is(a, b);

/** Equal, or as near as a few roundings of numbers around 1 explain. */
export const nearlySame: Same = (a, b) =>
  sameValue(a, b) || (Number.isFinite(b) && Math.abs(a - b) <= 1e-11 * Math.max(Math.abs(b), 1));

type ViewConstructor = new(buffer: ArrayBufferLike, byteOffset: number, length: number) => unknown;

/**
 * Copies every array among some arguments. Those that share a buffer still do, and `allocate` decides where each lies.
 */
export function copyArguments(args: unknown[],
  allocate = (length: number): Float64Array => new Float64Array(length)): unknown[] {
  const copies = new Map<unknown, unknown>();
  const once = <T>(key: unknown, make: () => T): T =>
    (copies.has(key) ? copies : copies.set(key, make())).get(key) as T;
  return args.map((arg) => {
    if (Array.isArray(arg)) return once(arg, () => arg.slice());
    if (!isTypedArray(arg)) return arg;
    const home = once(arg.buffer, () => {
      const made = allocate(Math.ceil(arg.buffer.byteLength / 8));
      new Uint8Array(made.buffer, made.byteOffset).set(new Uint8Array(arg.buffer));
      return made;
    });
    const Kind = arg instanceof Float64Array ? home.constructor : arg.constructor;
    return once(arg, () => new (Kind as ViewConstructor)(home.buffer, home.byteOffset + arg.byteOffset, arg.length));
  });
}

export interface Run {
  args: unknown[];
  result: unknown;
}

/** The functions under test, and how they are called. allocated.ts changes that. */
export const subjects = {
  functions: new Set<unknown>(),
  call: (fn: Implementation, args: unknown[]): unknown => fn(...args),
};

export function runOn(implementation: Implementation, args: unknown[]): Run {
  return {
    args,
    result: subjects.functions.has(implementation) ? subjects.call(implementation, args) : implementation(...args),
  };
}

/** The first difference between two runs, in the result or in any array. */
export function difference(actual: Run, expected: Run, same: Same = Object.is): string | undefined {
  if (typeof expected.result === 'number') {
    if (!same(actual.result as number, expected.result)) {
      return `returned ${String(actual.result)}, not ${expected.result}`;
    }
  } else if (actual.result !== actual.args[expected.args.indexOf(expected.result)]) {
    return 'did not return its array';
  }
  for (const [k, arg] of expected.args.entries()) {
    if (typeof arg !== 'object' || arg === null) continue;
    const want = arg as number[];
    const got = actual.args[k] as number[];
    for (let i = 0; i < want.length; i++) {
      if (!same(got[i], want[i])) return `argument ${k} has ${got[i]} at ${i}, not ${want[i]}`;
    }
  }
  return undefined;
}

export function describeCall(args: unknown[]): string {
  return `(${args.map((arg) => (isTypedArray(arg) ? `[${arg.length}]` : String(arg))).join(', ')})`;
}

/** Makes `agrees(t, title, calls)`: one assertion that each call does just what the definition does. */
export function comparer(implementation: Implementation, definition: Implementation, same?: Same) {
  return (t: Assert, title: string, calls: Iterable<unknown[]>): void => {
    let count = 0;
    for (const args of calls) {
      const expected = runOn(definition, copyArguments(args));
      const fault = difference(runOn(implementation, args), expected, same);
      if (fault) return t.equal(`${describeCall(args)} ${fault}`, 'the definition', title);
      count++;
    }
    t.equal(count > 0, true, `${title} (${count} calls)`);
  };
}

function* combinationsOf(lists: readonly (readonly unknown[])[]): Generator<unknown[]> {
  if (lists.length === 0) yield [];
  else for (const item of lists[0]) for (const rest of combinationsOf(lists.slice(1))) yield [item, ...rest];
}

/** Fewer combinations than this are no template, and all run. */
const SAMPLED_FROM = 20;

/**
 * Every combination of one item from each list, or a sample of many. Each is made into a call only when it is wanted.
 */
export function* each(lists: readonly (readonly unknown[])[],
  make: (...items: unknown[]) => unknown[]): Generator<unknown[]> {
  const all = [...combinationsOf(lists)];
  for (const [k, items] of all.entries()) if (all.length < SAMPLED_FROM || isSampled(k)) yield make(...items);
}

/** Whether a result is within `ulps` roundings of a finite value. */
export function isNear(actual: number, expected: number, ulps = 2): boolean {
  return Number.isFinite(expected) && Math.abs(actual - expected) <= ulps * Number.EPSILON * Math.abs(expected);
}
