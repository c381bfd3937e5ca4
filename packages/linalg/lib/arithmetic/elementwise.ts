// The one walk of the functions that combine two arguments element by element.
import { checkIntact, refuseShapes, type Argument } from '@strided/internal-input';
import {
  apartFrom,
  asColumn,
  checkPer,
  flattened,
  haveOneShape,
  readEither,
  readVector,
  repeatedColumns,
  repeatedRows,
  resultOf,
  targetOf,
  type Into,
  type Per,
  type SameKind,
} from '@strided/internal-matrix';
import {
  COMBINED_FROM,
  PRODUCT,
  SUM,
  SWAPPED_DIFFERENCE,
  SWAPPED_QUOTIENT,
  combine,
  combineRow,
} from '../base/kernels/combine.ts';

export interface ElementOptions extends Into {
  /** Says that b is a vector with one number for each row of a, or for each column. */
  per?: Per;
}

export const ELEMENT_OPTIONS = ['per', 'into'] as const;

/** Holds a second argument that is a number. */
const NUMBER = /* @__PURE__ */ asColumn(/* @__PURE__ */ new Float64Array(1));

const PER_ADVICE = ". Say { per: 'row' } or { per: 'column' } if b has one number for each of those.";

/** Reads b, and checks its shape against a's. */
function readSecond(caller: string, a: Argument, b: unknown, per: Per | undefined): Argument {
  if (per === undefined) {
    const given = readEither(caller, 'b', b);
    const advice = given.isVector && !a.isVector ? PER_ADVICE : '';
    return haveOneShape(a, given) ? given : refuseShapes(caller, 'a', a, 'b', given, advice);
  }
  const given = readVector(caller, 'b', b);
  const fits = given.rows === (per === 'row' ? a.rows : a.columns);
  return fits ? given : refuseShapes(caller, 'a', a, 'b', given, `, with per '${per}'`);
}

/** The operation that gives `b op a`. */
const SWAPPED = [SUM, SWAPPED_DIFFERENCE, PRODUCT, SWAPPED_QUOTIENT];

/** a op b, for one of the operations of `combine`. */
export function combined<T>(caller: string, operation: number, a: unknown, b: unknown, { per, into }: ElementOptions,
  name = 'a'): SameKind<T> {
  if (typeof a === 'number' && typeof b !== 'number') {
    if (per !== undefined) throw new TypeError(`${caller}: per needs a matrix, but a is a number`);
    return combined<T>(caller, SWAPPED[operation], b, a, { into }, 'b');
  }
  const left = readEither(caller, name, a);
  checkPer(caller, per, left);
  const right = typeof b === 'number' && per === undefined ? undefined : readSecond(caller, left, b, per);
  const C = targetOf(caller, into, left);
  checkIntact(caller, name, left);
  if (right) checkIntact(caller, 'b', right);

  const A = into === undefined ? left : apartFrom(C, left);
  const B = right && into !== undefined ? apartFrom(C, right) : right ?? NUMBER;
  const count = A.rows * A.columns;
  if (typeof b === 'number') NUMBER.data[0] = b;
  if (per !== undefined) {
    combine(operation, A, per === 'row' ? repeatedColumns(B, A.columns) : repeatedRows(B, A.rows), C);
  } else if (count < COMBINED_FROM) {
    // Making views would take a third of a tiny call.
    combineRow(operation, count, A.data, A.offset, B.data, right ? 1 : 0, B.offset, C.data, 0);
  } else {
    // The rows follow each other in every argument, and are one long row.
    combine(operation, flattened(A), right ? flattened(B) : repeatedColumns(B, count), flattened(C));
  }
  return resultOf(into, left, C);
}
