// A kernel that has seen several array types is many times slower for good, so each kernel sees only one.
// Any other array is copied into that type, and copied back if it is an output. A copy keeps the strides, so elements
// that share a cell go on sharing it; the pages of its gaps are never touched.
import { constructorOf, typeOf } from './arrays.ts';
import { checkWritable, readElements, writeElements } from './elements.ts';
import {
  NOT_FINITE,
  READ,
  WRITE,
  partRead,
  partWritten,
  placesOf,
  reachOf,
  substitute,
  type Arguments,
  type Operand,
} from './operands.ts';
import { operandsOf, type Description, type Kernel, type Native } from './routine.ts';

/** Elements that a reduction copies at a time: few enough to stay in cache, and enough to hide the cost of a call. */
export const COPIED_BLOCK = 8192;

/** Whether a pass over `elements` repays their copy: they hide its fixed cost, and come from the cache. */
export function repaysPass(elements: number): boolean {
  return elements >= COPIED_BLOCK && elements <= 2e6;
}

export function invoke(kernel: Kernel, args: Arguments): number {
  return (kernel as (...args: Arguments) => number)(...args);
}

/** Runs a call that is known to be sound, on the kernel that suits its `work`. */
export function runKernel<K extends Kernel>(native: Native<K>, work: number, ...args: Parameters<K>): number {
  return invoke(work >= native.from ? native.kernel : native.base, args);
}

/** Whether a call with this `work` goes to the add-on, which takes doubles and floats of any size where they lie. */
export function runsInPlace(native: Native, work: number): boolean {
  return work >= native.from && !['wasm', 'js'].includes(native.backend());
}

/**
 * Puts a copy in an operand's place among the arguments, unless it needs none, and gives the index where that starts.
 */
function stage(routine: Description, operand: Operand, args: Arguments, place: number): number | undefined {
  if (typeOf(operand.array) === operand.kind) return undefined;
  const [low, high] = reachOf(operand);
  const copy = new (constructorOf(operand.kind))(high - low + 1);
  substitute(args, place, operand, copy, low);
  if (operand.use & READ) readElements(routine.name, partRead(operand), copy, low);
  return low;
}

/** Runs a kernel that writes nothing on a checked call, whatever the types of its arrays. It changes `args`. */
export function stagedInputs(routine: Description, kernel: Kernel, args: Arguments): number {
  const places = placesOf(args);
  operandsOf(routine, args).forEach((operand, k) => stage(routine, operand, args, places[k]));
  return invoke(kernel, args);
}

/** Runs a kernel on a checked call, whatever the types of its arrays, and copies its outputs back. */
export function staged(routine: Description, kernel: Kernel, args: Arguments,
  operands = operandsOf(routine, args)): number {
  const places = placesOf(args);
  const shifts = operands.map((operand, k) => stage(routine, operand, args, places[k]));
  for (const operand of operands) if (operand.use & WRITE) checkWritable(routine.name, partWritten(operand));
  const result = invoke(kernel, args);
  if (result === NOT_FINITE) return result;
  operands.forEach((operand, k) => {
    const shift = shifts[k];
    if (operand.use & WRITE && shift !== undefined) {
      writeElements(partWritten(operand), args[places[k]] as ArrayLike<number>, shift);
    }
  });
  return result;
}
