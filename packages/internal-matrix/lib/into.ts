// The option `into`: a result that is written to the caller's array.
import type { View } from '@strided/internal-algorithms';
import { argumentOf, refuseShapes, uncleared, type Shape } from '@strided/internal-input';
import { areSeparate, byteOffsetOf, isFloat64Array, lengthOf, refuse } from '@strided/internal-strided';
import { intactMatrix } from './arguments.ts';
import { copyOf } from './copies.ts';
import { Matrix } from './matrix.ts';
import { rowMajor } from './views.ts';

export function haveOneShape(a: Shape, b: Shape): boolean {
  return a.rows === b.rows && a.columns === b.columns && !a.isVector === !b.isVector;
}

/** Where a result of this shape goes: `into`, or else new memory, all of which the caller must write. */
export function targetOf(caller: string, into: unknown, shape: Shape): View {
  if (into === undefined) return rowMajor(shape.rows, shape.columns, uncleared(caller, shape.rows, shape.columns));
  const target = isFloat64Array(into) ? argumentOf(lengthOf(into), 1, into, true) : intactMatrix(into);
  if (!target) refuse(caller, 'into', 'a Matrix or a Float64Array', into);
  return haveOneShape(target, shape) ? target : refuseShapes(caller, 'the result', shape, 'into', target);
}

/** Whether the arrays of two views may share a cell. */
export function mayOverlap({ data: a }: View, { data: b }: View): boolean {
  if (areSeparate(a, b)) return false;
  // Two shared buffers may be one memory, in which an array has the same place through either.
  const gap = byteOffsetOf(b) - byteOffsetOf(a);
  return gap < 8 * lengthOf(a) && -gap < 8 * lengthOf(b);
}

/** An input may be the target itself, if each element is read before it is written. Any other overlap is copied. */
export function apartFrom(target: View, A: View): View {
  return A.data === target.data || !mayOverlap(A, target) ? A : copyOf(A);
}

/** What a function returns once it has written to its `targetOf`. */
export function resultOf<R>(into: unknown, { isVector }: Shape, { rows, columns, data }: View): R {
  return (into ?? (isVector ? data : new Matrix(rows, columns, data))) as R;
}
