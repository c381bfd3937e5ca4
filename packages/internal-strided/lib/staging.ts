// A kernel that has seen several array types is many times slower for good, so kernels see only Float64Array.
// Any other array is copied into one, and copied back if it is an output.
import { isFloat64Array } from './arrays.ts';
import { copyIn, copyOut, layOut } from './copies.ts';
import { checkWritable } from './elements.ts';
import { isPivots, READ, replace, WRITE, type Arguments, type Operand } from './operands.ts';
import type { Description, Kernel } from './routine.ts';

/** Elements that a reduction copies at a time: few enough to stay in cache, and enough to hide the cost of a call. */
export const COPIED_BLOCK = 8192;

/** A buffer of up to 1 MB is kept for the next call. A call takes it away, since an element's getter may call again. */
const KEPT = 131072;
const idle: Float64Array[] = [];

export function invoke(kernel: Kernel, args: Arguments): number {
  return (kernel as (...args: Arguments) => number)(...args);
}

function needsCopy(operand: Operand): boolean {
  return !isFloat64Array(operand.array) && !isPivots(operand);
}

/** Runs a kernel on a checked call, whatever the types of its arrays. */
export function staged(routine: Description, kernel: Kernel, args: Arguments,
  operands = routine.operands(args)): number
{
  if (!operands.some(needsCopy)) return invoke(kernel, args);
  const others = operands.filter(needsCopy);
  let length = 0;
  const copies = others.map((operand) => {
    const copy = layOut(operand, length);
    length += copy.length;
    return copy;
  });
  const kept = idle.pop(), buffer = kept && kept.length >= length ? kept : new Float64Array(length);

  const copied = [...args];
  others.forEach((operand, k) => {
    copies[k].array = buffer;
    replace(copied, operand, copies[k]);
    if (operand.use & READ) copyIn(routine.name, operand, copies[k]);
  });
  for (const operand of others) if (operand.use & WRITE) checkWritable(routine.name, operand);
  const result = invoke(kernel, copied);
  others.forEach((operand, k) => operand.use & WRITE && copyOut(operand, copies[k]));
  if (buffer.length <= KEPT) idle[0] = buffer;
  return result;
}
