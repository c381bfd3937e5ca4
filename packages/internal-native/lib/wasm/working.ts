// Runs a call on copies of its arrays. All routines share one memory for that, since iOS has few fast ones.
import { copyIn, copyOut, isPivots, layOut, READ, replace, WRITE, type Arguments,
  type Description } from '@strided/internal-strided';
import { aligned, HEADER, PAGE, WORKING_MEMORY } from './layout.ts';
import { NOT_RUN, runIn } from './module.ts';

/** A memory cannot shrink, so one that has grown past this is left to the garbage collector. */
const MOST_KEPT = 64e6;

/** Addresses stay below 2^31, where every engine agrees on them. */
const LIMIT = 2 ** 31 - 1;

const shared = globalThis as { [WORKING_MEMORY]?: WebAssembly.Memory };

/** The working memory with at least so many bytes, or undefined if that cannot be had. */
export function workingMemory(bytes: number): WebAssembly.Memory | undefined {
  try {
    const pages = Math.ceil(bytes / PAGE),
      memory = shared[WORKING_MEMORY] ??= new WebAssembly.Memory({ initial: pages });
    const missing = pages - memory.buffer.byteLength / PAGE;
    if (missing > 0) memory.grow(missing);
    return memory;
  } catch {
    return undefined;
  }
}

/** Takes typed arrays, so no user's code runs while the memory is in use. */
export function runOnCopies(routine: Description, args: Arguments): number {
  const operands = routine.operands(args);
  let end = HEADER;
  const copies = operands.map((operand) => {
    const width = isPivots(operand) ? 4 : 8, copy = layOut(operand, end / width);
    end += aligned(copy.length * width);
    return copy;
  });
  const memory = end < LIMIT ? workingMemory(end) : undefined;
  if (!memory) return NOT_RUN;

  // The call may grow the memory, which detaches its buffer.
  const attach = (): void => {
    const { buffer } = memory, doubles = new Float64Array(buffer);
    operands.forEach((operand, k) => copies[k].array = isPivots(operand) ? new Int32Array(buffer) : doubles);
  };
  attach();
  const copied = [...args];
  operands.forEach((operand, k) => {
    replace(copied, operand, copies[k]);
    if (operand.use & READ) copyIn(routine.name, operand, copies[k]);
  });
  const result = runIn({ memory, start: end, end: LIMIT }, copied);
  if (copies[0].array.length === 0) attach();
  if (result !== NOT_RUN) operands.forEach((operand, k) => operand.use & WRITE && copyOut(operand, copies[k]));
  if (copies[0].array.length * 8 > MOST_KEPT) shared[WORKING_MEMORY] = undefined;
  return result;
}
