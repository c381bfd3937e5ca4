import { checkIntact } from '@strided/internal-input';
import { apartFrom, flattened, readEither, resultOf, targetOf, type SameKind } from '@strided/internal-matrix';
import { applyFunction } from './kernels/apply_function.ts';

/** One of the functions of `applyFunction`, of each element of a. Only clipping has bounds. */
export function applied<T>(caller: string, kind: number, a: unknown, into: unknown, low = 0, high = 0): SameKind<T> {
  const given = readEither(caller, 'a', a);
  const target = targetOf(caller, into, given);
  checkIntact(caller, 'a', given);
  if (given.data.length > 0) applyFunction(kind, low, high, flattened(apartFrom(target, given)), flattened(target));
  return resultOf(into, given, target);
}
