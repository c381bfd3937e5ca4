import { refuseShapes } from '@strided/internal-input';
import { readEither, sameKind } from '../values/read.ts';
import type { SameKind } from '../values/types.ts';

/** a + sign*b */
export function combined<T>(caller: string, a: unknown, sign: number, b: unknown): SameKind<T> {
  const left = readEither(caller, 'a', a);
  const right = readEither(caller, 'b', b);
  const isAlike = left.rows === right.rows && left.columns === right.columns && !left.isVector === !right.isVector;
  if (!isAlike) refuseShapes(caller, 'a', left, 'b', right);
  const sum = new Float64Array(left.data.length);
  for (let k = 0; k < sum.length; k++) sum[k] = left.data[k] + sign * right.data[k];
  return sameKind<T>(left, left.rows, sum);
}
