// The one walk of the functions that combine two arguments element by element.
import { cells, refuseShapes, type Dense } from '@strided/internal-input';
import { combine } from '../../kernels/combine.ts';
import { haveOneShape, mayOverlap, resultOf, targetOf } from '../../values/into.ts';
import { checkPer, readEither, readVector } from '../../values/read.ts';
import type { Into, Per, SameKind } from '../../values/types.ts';

export interface ElementOptions extends Into {
  /** Says that b is a vector with one number for each row of a, or for each column. */
  per?: Per;
}

export const ELEMENT_OPTIONS = ['per', 'into'] as const;

/** Element (i, j) of the second argument is `data[i*down + j*across]`. */
interface Stretched {
  data: Float64Array;
  down: number;
  across: number;
}

const NUMBER: Stretched = { data: /* @__PURE__ */ new Float64Array(1), down: 0, across: 0 };

const STRETCH_ADVICE = ". Say { per: 'row' } or { per: 'column' } if b has one number for each of those.";

function stretched(caller: string, a: Dense, b: unknown, per: Per | undefined): Stretched {
  if (typeof b === 'number' && per === undefined) {
    NUMBER.data[0] = b;
    return NUMBER;
  }
  const given = per === undefined ? readEither(caller, 'b', b) : readVector(caller, 'b', b);
  const { data } = given;
  if (per === undefined) {
    if (!haveOneShape(a, given)) {
      refuseShapes(caller, 'a', a, 'b', given, given.isVector && !a.isVector ? STRETCH_ADVICE : '');
    }
    return { data, down: a.columns, across: 1 };
  }
  if (given.rows !== (per === 'row' ? a.rows : a.columns)) {
    refuseShapes(caller, 'a', a, 'b', given, `, with per '${per}'`);
  }
  return per === 'row' ? { data, down: 1, across: 0 } : { data, down: 0, across: 1 };
}

/**
 * An input may be the target itself, since each element is read before it is written. Any other overlap needs a copy.
 */
function apartFrom(target: Float64Array, data: Float64Array): Float64Array {
  return data === target || !mayOverlap(data, target) ? data : data.slice();
}

/** a op b, for one of the operations of the kernel. */
export function combined<T>(caller: string, operation: number, a: unknown, b: unknown,
  { per, into }: ElementOptions): SameKind<T> {
  const left = readEither(caller, 'a', a);
  checkPer(caller, per, left);
  const right = stretched(caller, left, b, per);
  const count = left.data.length;
  const target = into === undefined ? cells(caller, left.rows, left.columns) : targetOf(caller, into, left);
  const A = into === undefined ? left.data : apartFrom(target, left.data);
  const B = into === undefined ? right.data : apartFrom(target, right.data);
  // Without `per` the rows follow each other in every argument, and are one long row.
  const M = per === undefined ? 1 : left.rows;
  const N = per === undefined ? count : left.columns;
  if (count > 0) {
    (count >= combine.from ? combine.kernel : combine.base)(operation, M, N, A, N, 1, 0, B, right.down, right.across, 0,
      target, N, 1, 0);
  }
  return resultOf(into, left, target);
}
