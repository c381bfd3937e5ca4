import {
  cells,
  eitherTable,
  flag,
  optionsAfter,
  refuseShapes,
  type ByKind,
  type Dense,
  type Input,
  type MatrixSource,
  type Shape,
  type Table,
} from '@strided/internal-input';
import { copyRun, isFloat64Array } from '@strided/internal-strided';
import { factorOf, productByBlocks, writeProduct } from '../shared/arrays/general-product.ts';
import { resultOf, targetOf } from '../values/into.ts';
import { borrowed, isIntact, readEither } from '../values/read.ts';
import type { Into, SameKind } from '../values/types.ts';

export interface ProductOptions extends Into {
  /** Multiplies by the transpose of that argument, without making it. */
  transposeA?: boolean;
  transposeB?: boolean;
}

/** A product is a vector if either argument is one. A first argument of type `any` counts as a matrix. */
export type Product<A, B> = A extends MatrixSource ? SameKind<B>
  : 0 extends 1 & A ? SameKind<B>
  : ByKind<A, Float64Array, SameKind<B>>;

const OPTIONS = ['transposeA', 'transposeB', 'into'] as const;

/** A first argument with more elements is not converted to doubles all at once. */
const CONVERTED_WHOLE = 2 ** 18;

/** The shape of the product. A vector before a matrix is a row, and an empty array a matrix without rows. */
function shapeOf(a: Shape, transposeA: boolean, b: Shape, transposeB: boolean): Shape {
  if (transposeA && a.isVector || transposeB && b.isVector) {
    throw new TypeError('multiply: a vector has no transpose. dot and outer multiply two vectors.');
  }
  if (a.isVector && b.isVector && a.rows > 0) {
    throw new TypeError('multiply: A and b are both vectors. dot gives a number, and outer a matrix.');
  }
  const inner = a.isVector || transposeA ? a.rows : a.columns;
  if (inner !== (transposeB ? b.columns : b.rows)) {
    refuseShapes('multiply', 'A', a, 'b', b, transposeA || transposeB ? ', before they are transposed' : '');
  }
  const columns = transposeB ? b.rows : b.columns;
  if (a.isVector && a.rows > 0) return { rows: columns, columns: 1, isVector: true };
  return { rows: transposeA ? a.columns : a.rows, columns, isVector: b.isVector };
}

/** The product for a first argument that is not a `Matrix`, and is large. */
function multiplyTable<R>(table: Table, transposeA: boolean, b: unknown, transposeB: boolean, into: unknown): R {
  const right = b === table ? undefined : readEither('multiply', 'b', b);
  const shape = shapeOf(table, transposeA, right ?? table, transposeB);
  const target = into === undefined ? undefined : targetOf('multiply', into, shape);
  const data = productByBlocks(table, transposeA, right && factorOf(right, transposeB));
  if (target) copyRun(data.length, data, 0, target, 0);
  return resultOf(into, shape, data);
}

/**
 * Multiplies two matrices, or a matrix and a vector. The product of a matrix and its own transpose is exactly
 * symmetric.
 *
 * @param A - a matrix, or a vector, which counts as a row
 * @param b - a matrix, or a vector, which counts as a column
 * @param options - `transposeA` and `transposeB` need no copy, and `into` says where to put the result
 *
 * @example
 * console.log(multiply([[1, 2], [3, 4]], [1, 1]).join(' ')); // => 3 7
 * const X = [[1, 2], [3, 4]];
 * console.log(multiply(X, X, { transposeA: true }).data.join(' ')); // => 10 14 14 20
 */
export function multiply<T extends Input, First extends Input = MatrixSource>(A: First, b: T,
  options?: ProductOptions | number): Product<First, T>;
export function multiply<R>(A: unknown, b: unknown): R {
  const options = optionsAfter<ProductOptions>('multiply', arguments, 2, OPTIONS);
  const { into } = options;
  const transposeA = flag('multiply', 'transposeA', options.transposeA);
  const transposeB = flag('multiply', 'transposeB', options.transposeB);
  const table = isIntact(A) ? undefined : eitherTable('multiply', 'A', A);
  if (table && !table.isVector && table.rows * table.columns > CONVERTED_WHOLE && !isFloat64Array(table.flat)) {
    return multiplyTable(table, transposeA, b === A && transposeA && !transposeB ? table : b, transposeB, into);
  }
  const left = table ? borrowed('multiply', table) : A as Dense;
  const right = b === A ? left : readEither('multiply', 'b', b);
  const shape = shapeOf(left, transposeA, right, transposeB);
  const target = into === undefined ? cells('multiply', shape.rows, shape.columns) : targetOf('multiply', into, shape);
  if (shape.rows * shape.columns > 0) {
    writeProduct(factorOf(left, transposeA || left.isVector === true), factorOf(right, transposeB), target,
      into === undefined);
  }
  return resultOf(into, shape, target);
}
