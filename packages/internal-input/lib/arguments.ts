// Checks options and surplus arguments. An argument that was ignored would give the answer to another problem.
import { checkNumber, refuse, show } from '@strided/internal-strided';

/** Whether these are what `map`, `reduce` and `forEach` pass after an element. */
function isKeyOf(key: unknown, collection: unknown): boolean {
  if (typeof collection !== 'object' || collection === null) return false;
  const { has } = collection as { has?: unknown };
  if (typeof has === 'function') return has.call(collection, key) === true;
  return (typeof key === 'number' || typeof key === 'string') && key in collection;
}

/** Refuses arguments after the first `count`, except those that a function gets when it is used as a callback. */
export function checkSurplus(caller: string, args: IArguments, count: number): void {
  for (let k = count; k < args.length; k++) {
    const surplus: unknown = args[k];
    if (isKeyOf(surplus, args[k + 1])) {
      k++;
    } else if (surplus !== undefined && typeof surplus !== 'number') {
      const most = `at most ${count} argument${count === 1 ? '' : 's'}`;
      throw new TypeError(`${caller}: it takes ${most}, but argument ${k + 1} is ${show(surplus)}`);
    }
  }
}

/** Refuses anything but an object with some of these keys. */
export function checkOptions(caller: string, options: object, ...known: string[]): void {
  const isObject = typeof options === 'object' && options !== null;
  if (!isObject || Symbol.iterator in options) refuse(caller, 'options', `an object, { ${known.join(', ')} }`, options);
  for (const key in options) {
    if (!known.includes(key)) refuse(caller, 'an option', `'${known.join("' or '")}'`, key);
  }
}

/** The options after `count` arguments, of a function that may also be a callback. A key there is no option. */
export function optionsAfter<T extends object>(caller: string, args: IArguments, count: number,
  ...known: (keyof T & string)[]): Partial<T> {
  const options = args[count] as T | number | undefined;
  if (options === undefined || typeof options === 'number' || isKeyOf(options, args[count + 1])) {
    checkSurplus(caller, args, count);
    return {};
  }
  checkOptions(caller, options, ...known);
  checkSurplus(caller, args, count + 1);
  return options;
}

/** An option that is true or false. */
export function flag(caller: string, name: string, value: boolean | undefined): boolean {
  if (value !== undefined && typeof value !== 'boolean') refuse(caller, name, 'true or false', value);
  return value ?? false;
}

/** The option of `qr` and `svd`. */
export function isFull(caller: string, options: { full?: boolean }): boolean {
  checkOptions(caller, options, 'full');
  return flag(caller, 'full', options.full);
}

export function checkTolerance(caller: string, tolerance: number): void {
  checkNumber(caller, 'tolerance', tolerance);
  if (!(tolerance >= 0 && tolerance < Infinity)) {
    refuse(caller, 'tolerance', 'finite and at least 0', tolerance, RangeError);
  }
}
