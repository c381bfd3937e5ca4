// The checked way through a call, after its options have been checked. A routine whose small calls are too quick for
// this first tries them with the predicates of views.ts, and sends all the others here.
import { typeOf } from './arrays.ts';
import { refuseNonFinite } from './elements.ts';
import { refuse } from './errors.ts';
import { checkExtent, checkTypes } from './extents.ts';
import { NOT_FINITE, NO_ARRAY, WRITE, isEmpty, type Arguments, type Operand } from './operands.ts';
import { checkOverlap, startApart } from './overlap.ts';
import { operandsOf, type Description, type Native } from './routine.ts';
import { checkInteger } from './scalars.ts';
import { invoke, staged } from './staging.ts';
import { fitsMatrix, isSpreadOut } from './views.ts';

/** This is days of work. Only zero or overlapping strides, or a mistake, can ask for more. */
const MAX_PRODUCTS = 2 ** 48;

function isOutput(operand: Operand): boolean {
  return (operand.use & WRITE) !== 0 && !isEmpty(operand);
}

/** Whether an operand is a sound view that needs no copy, and if it is an output, one with cells of its own. */
function isUsual(operand: Operand): boolean {
  const { array, rows, columns, down, across, offset } = operand;
  if (array === NO_ARRAY) return true;
  const isSound = typeOf(array) === operand.kind && fitsMatrix(rows, columns, array, down, across, offset);
  if (!isSound || !(operand.use & WRITE)) return isSound;

  return isSpreadOut(rows, columns, down, across);
}

/** Whether a call can skip the ordered checks, which take as long as a small solve. */
function isUsualCall(operands: Operand[], products: number): boolean {
  for (let k = 0; k < operands.length; k++) {
    const operand = operands[k];
    if (!isUsual(operand)) return false;
    for (let earlier = 0; earlier < k; earlier++) {
      const other = operands[earlier];
      if (operand.array === NO_ARRAY || other.array === NO_ARRAY) continue;
      if ((operand.use | other.use) & WRITE && !startApart(operand, other)) return false;
    }
  }
  return products <= MAX_PRODUCTS;
}

/** All the operands of a plain loop have these sizes. N comes first, since a square matrix passes it for both. */
function checkSizes(routine: string, { size, rows, columns }: Operand): void {
  checkInteger(routine, 'N', size ? rows : columns);
  checkInteger(routine, 'M', rows);
}

/** Refuses a bad call of `products` multiply-adds, and tells whether a good one has anything to do. */
export function checkCall({ name: routine, isPlainLoop }: Description, operands: Operand[], products = 0): boolean {
  if (isPlainLoop) checkSizes(routine, operands[0]);
  for (const operand of operands) {
    const { name, array, kind } = operand;
    if (kind === 'Int32Array' && typeOf(array) !== kind) refuse(routine, name, 'an Int32Array', array);
    checkTypes(routine, operand);
  }
  const writes = operands.some(({ use }) => use & WRITE);
  if (writes ? !operands.some(isOutput) : operands.every(isEmpty)) return false;
  for (const operand of operands) checkExtent(routine, operand);
  for (const operand of operands) if (!isPlainLoop && isOutput(operand)) checkOverlap(routine, operand, operands);
  if (products > MAX_PRODUCTS) refuse(routine, 'the number of multiply-adds', 'at most 2^48', products, RangeError);
  return true;
}

/**
 * Checks a call, runs it on the kernel that suits its size, and gives its result. `checkValues` is the last check.
 * Without a count of multiply-adds, the size is that of the first operand.
 */
export function perform(native: Native, args: Arguments, products?: number, checkValues?: () => void): number {
  const operands = operandsOf(native, args);
  const isUsual = products !== undefined && isUsualCall(operands, products);
  if (!isUsual && !checkCall(native, operands, products)) return native.emptyResult ?? 0;
  checkValues?.();
  if (!isUsual && native.onOtherArrays) return native.onOtherArrays(args, operands) as number;
  const kernel = (products ?? operands[0].rows * operands[0].columns) >= native.from ? native.kernel : native.base;
  const result = isUsual ? invoke(kernel, args) : staged(native, kernel, args, operands);
  return result === NOT_FINITE ? refuseNonFinite(native.name, operands) : result;
}
