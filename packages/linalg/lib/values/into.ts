// The option `into`: a result that is written to the caller's array.
import { refuseShapes, type Dense, type Shape } from '@strided/internal-input';
import { areSeparate, byteOffsetOf, isFloat64Array, lengthOf, refuse } from '@strided/internal-strided';
import { Matrix } from './matrix-class.ts';
import { isIntact } from './read.ts';

/** The elements of `into`, which must have the shape of the result. */
export function targetOf(caller: string, into: unknown, shape: Shape): Float64Array {
  const given = isFloat64Array(into) ? { rows: lengthOf(into), columns: 1, isVector: true, data: into } : into;
  if (given === into && !isIntact(into)) refuse(caller, 'into', 'a Matrix or a Float64Array', into);
  const target = given as Dense;
  return haveOneShape(target, shape) ? target.data : refuseShapes(caller, 'the result', shape, 'into', target);
}

export function haveOneShape(a: Shape, b: Shape): boolean {
  return a.rows === b.rows && a.columns === b.columns && !a.isVector === !b.isVector;
}

/** Whether two arrays may share a cell. */
export function mayOverlap(a: Float64Array, b: Float64Array): boolean {
  if (areSeparate(a, b)) return false;
  // Two shared buffers may be one memory, in which an array has the same place through either.
  const gap = byteOffsetOf(b) - byteOffsetOf(a);
  return gap < 8 * lengthOf(a) && -gap < 8 * lengthOf(b);
}

/** What a function returns: `into`, or else a new vector or matrix of these elements. */
export function resultOf<R>(into: unknown, { rows, columns, isVector }: Shape, data: Float64Array): R {
  return (into ?? (isVector ? data : new Matrix(rows, columns, data))) as R;
}
