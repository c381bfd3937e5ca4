// Checks options and surplus arguments. An argument that was ignored would give the answer to another problem.
import { checkNumber, refuse, show } from '@strided/internal-strided';

/** Whether these are what `map`, `reduce` and `forEach` pass after an element. */
export function isKeyOf(key: unknown, collection: unknown): boolean {
  if (typeof collection !== 'object' || collection === null) return false;
  const { has } = collection as { has?: unknown };
  if (typeof has === 'function') return has.call(collection, key) === true;
  return (typeof key === 'number' || typeof key === 'string') && key in collection;
}

function refuseSurplus(caller: string, args: IArguments, count: number, takesNumbers: boolean): void {
  for (let k = count; k < args.length; k++) {
    const surplus: unknown = args[k];
    if (isKeyOf(surplus, args[k + 1])) {
      k++;
    } else if (surplus !== undefined && !(takesNumbers && typeof surplus === 'number')) {
      const most = `at most ${count} argument${count === 1 ? '' : 's'}`;
      throw new TypeError(`${caller}: it takes ${most}, but argument ${k + 1} is ${show(surplus)}`);
    }
  }
}

/** Refuses arguments after the first `count`, except what a callback gets: a number, or a key and its collection. */
export function checkSurplus(caller: string, args: IArguments, count: number): void {
  if (args.length > count) refuseSurplus(caller, args, count, true);
}

const AXIS_ADVICE = ". NumPy's axis 0 is { per: 'column' }, and its axis 1 is { per: 'row' }.";

/** For an option of NumPy's: ours that takes its place, and how. */
const COUNTERPARTS = /* @__PURE__ */ new Map([
  ['axis', ['per', AXIS_ADVICE]],
  ['ddof', ['population', ". NumPy's ddof 1 is the default, and its ddof 0 is { population: true }."]],
]);

/** Refuses anything but an object with some of these keys. */
export function checkOptions(caller: string, options: object, known: readonly string[]): void {
  const isObject = typeof options === 'object' && options !== null;
  if (!isObject || Symbol.iterator in options) {
    const advice = typeof options === 'number' && known.includes('per') ? AXIS_ADVICE : '';
    throw new TypeError(
      `${caller}: options must be an object, { ${known.join(', ')} }, but is ${show(options)}${advice}`,
    );
  }
  for (const key in options) {
    if (known.includes(key)) continue;
    const [ours = '', how = ''] = COUNTERPARTS.get(key) ?? [];
    const advice = known.includes(ours) ? how : '';
    throw new TypeError(`${caller}: an option must be '${known.join("' or '")}', but is '${key}'${advice}`);
  }
}

const NO_OPTIONS = {};

function readOptions<T extends object>(caller: string, args: IArguments, count: number, known: readonly string[],
  takesNumbers: boolean): Partial<T> {
  if (args.length <= count) return NO_OPTIONS;
  const options = args[count] as T | undefined;
  const isAbsent = options === undefined || (takesNumbers && typeof options === 'number')
    || isKeyOf(options, args[count + 1]);
  if (!isAbsent) checkOptions(caller, options, known);
  refuseSurplus(caller, args, isAbsent ? count : count + 1, takesNumbers);
  return isAbsent ? NO_OPTIONS : options;
}

/** The options that follow `count` arguments. What a callback gets in their place counts as no options. */
export function optionsAfter<T extends object>(caller: string, args: IArguments, count: number,
  known: readonly (keyof T & string)[]): Partial<T> {
  return readOptions(caller, args, count, known, true);
}

/** The options of a reduction. A number is refused, since it would be NumPy's `axis`. */
export function reductionOptions<T extends object>(caller: string, args: IArguments,
  known: readonly (keyof T & string)[]): Partial<T> {
  return readOptions(caller, args, 1, known, false);
}

/** An option that is true or false. */
export function flag(caller: string, name: string, value: boolean | undefined): boolean {
  if (value !== undefined && typeof value !== 'boolean') refuse(caller, name, 'true or false', value);
  return value ?? false;
}

export function checkNotNegative(caller: string, name: string, value: number): void {
  checkNumber(caller, name, value);
  if (!(value >= 0 && value < Infinity)) refuse(caller, name, 'finite and at least 0', value, RangeError);
}
