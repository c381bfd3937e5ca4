// The ordered checks of a call's operands, which say what is wrong with it.
import { isNumericArray, lengthOf } from './arrays.ts';
import { refuse } from './errors.ts';
import { isEmpty, reachOf, type Operand } from './operands.ts';
import { checkInteger } from './scalars.ts';

/** Zero strides can describe a view of any size in a small array; this bounds the time that a call takes. */
export const MAX_ELEMENTS = 2 ** 36;

/** An operand's strides and offset, under their names in the signature. */
function parametersOf({ name, size, down, across, offset }: Operand): [name: string, value: number][] {
  const suffix = name.toUpperCase();
  const last: [string, number] = [`offset${suffix}`, offset];
  return size ? [[`stride${suffix}`, down], last] : [[`stride${suffix}1`, down], [`stride${suffix}2`, across], last];
}

export function checkTypes(routine: string, operand: Operand): void {
  const { name, array, down, across, offset } = operand;
  if (!isNumericArray(array)) refuse(routine, name, 'a numeric array', array);
  if (Number.isInteger(down) && Number.isInteger(across) && Number.isInteger(offset)) return;
  for (const parameter of parametersOf(operand)) checkInteger(routine, ...parameter);
}

/** Checks that an operand lies within its array, unless it is empty. */
export function checkExtent(routine: string, operand: Operand): void {
  if (isEmpty(operand)) return;
  const length = operand.length ?? lengthOf(operand.array);
  const { name, size, rows, columns } = operand;
  const [low, high] = reachOf(operand);
  if (low < 0 || high >= length) {
    const facts = parametersOf(operand).map((parameter) => parameter.join(' = '));
    const last = facts.pop();
    const view = `${size ? `${size} = ${rows}` : `${rows} rows, ${columns} columns`}, ${facts.join(', ')} and ${last}`;
    throw new RangeError(`${routine}: ${name} has ${length} elements, but ${view} reach index ${low < 0 ? low : high}`);
  }
  if (rows * columns > MAX_ELEMENTS) {
    refuse(routine, `the number of elements in the view of ${name}`, 'at most 2^36', rows * columns, RangeError);
  }
}
