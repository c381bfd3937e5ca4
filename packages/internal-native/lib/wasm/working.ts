// Runs a call on copies of its arrays. All routines share one memory for that, since iOS has few fast ones.
import {
  NOT_FINITE,
  READ,
  WRITE,
  areSeparate,
  constructorOf,
  copyRun,
  eachLine,
  lowEnd,
  operandsOf,
  partRead,
  partWritten,
  placesOf,
  reachOf,
  substitute,
  type Arguments,
  type Description,
  type NumericArray,
  type Operand,
} from '@strided/internal-strided';
import { attempt, makeMemory } from './attempt.ts';
import type { Entry } from './embedded.ts';
import { HEADER, PAGE, WORKING_MEMORY, aligned } from './layout.ts';
import { bytesWanted, doublesOf, runIn } from './module.ts';

/** A memory cannot shrink, so one that has grown past this is left to the garbage collector. */
const MOST_KEPT = 64e6;

/** Addresses stay below 2^31, where every engine agrees on them. */
const LIMIT = 2 ** 31 - 1;

const shared = globalThis as { [WORKING_MEMORY]?: WebAssembly.Memory };

/** The working memory with at least `bytes` bytes, or undefined if that cannot be had. */
export function workingMemory(bytes: number): WebAssembly.Memory | undefined {
  shared[WORKING_MEMORY] ??= makeMemory(Math.ceil(HEADER / PAGE), true);
  const memory = shared[WORKING_MEMORY];
  if (!memory) return undefined;
  const pages = Math.ceil(bytes / PAGE);
  const missing = pages - doublesOf(memory).length * 8 / PAGE;
  return missing <= 0 || attempt(pages, () => memory.grow(missing)) ? memory : undefined;
}

/** From this length the built-in `set` makes up for the cost of calling it. */
const SET_FROM = 32;

/** Copies an operand's own elements, and no others, between typed arrays whose indices are shifted. */
function copy(operand: Operand, from: NumericArray, fromShift: number, to: NumericArray, toShift: number): void {
  eachLine(operand, (n, at, step) => {
    if (n < SET_FROM || Math.abs(step) !== 1) {
      for (; n > 0; n--, at += step) to[at - toShift] = from[at - fromShift];
    } else {
      const first = at + lowEnd(n, step);
      copyRun(n, from, first - fromShift, to, first - toShift);
    }
  });
}

/**
 * Whether a vector that is written may share cells with another vector. Copies would not see each other's writes.
 * An overlap with a matrix has no specified result, and is no reason to change the kernel.
 */
function mayOverlap(operands: Operand[]): boolean {
  const vectors = operands.filter(({ size }) => size);
  const outputs = vectors.filter(({ use }) => use & WRITE);
  return outputs.some((output) => vectors.some((other) => other !== output && !areSeparate(output.array, other.array)));
}

/**
 * Takes typed arrays, so no user's code runs while the memory is in use. A copy keeps its operand's strides.
 * A call that cannot run gives undefined.
 */
export function runOnCopies(routine: Description, entryFor: (memory: WebAssembly.Memory) => Entry | undefined,
  args: Arguments): number | undefined {
  const operands = operandsOf(routine, args);
  if (routine.isPlainLoop && mayOverlap(operands)) return undefined;
  let end = HEADER;
  const shifts = operands.map((operand) => {
    const [low, high] = reachOf(operand);
    const width = constructorOf(operand.kind).BYTES_PER_ELEMENT;
    const start = end / width;
    end += aligned((high - low + 1) * width);
    return low - start;
  });
  const memory = end < LIMIT && workingMemory(end);
  const entry = memory && entryFor(memory);
  if (!entry) return undefined;

  // Growing the memory detaches its buffer.
  const viewFor = ({ kind }: Operand): NumericArray =>
    kind === 'Float64Array' ? doublesOf(memory) : new (constructorOf(kind))(memory.buffer);
  const copied = [...args];
  const places = placesOf(args);
  operands.forEach((operand, k) => {
    const view = viewFor(operand);
    substitute(copied, places[k], operand, view, shifts[k]);
    if (operand.use & READ) copy(partRead(operand), operand.array, 0, view, shifts[k]);
  });
  const arena = { memory, start: end, end: LIMIT };
  let result = runIn(entry, arena, copied);
  if (result === undefined && bytesWanted(memory) > 0 && workingMemory(bytesWanted(memory))) {
    result = runIn(entry, arena, copied);
  }
  operands.forEach((operand, k) => {
    if (operand.use & WRITE && result !== undefined && result !== NOT_FINITE) {
      copy(partWritten(operand), viewFor(operand), shifts[k], operand.array, 0);
    }
  });
  if (doublesOf(memory).length * 8 > MOST_KEPT) shared[WORKING_MEMORY] = undefined;
  return result;
}
