import { transposed } from '@strided/internal-algorithms';
import {
  checkIntact,
  eitherTable,
  flag,
  optionsAfter,
  refuseShapes,
  type ByKind,
  type Input,
  type MatrixSource,
  type Shape,
  type Table,
} from '@strided/internal-input';
import {
  borrow,
  copy,
  intactMatrix,
  readEither,
  resultOf,
  targetOf,
  type Into,
  type SameKind,
} from '@strided/internal-matrix';
import { isFloat64Array } from '@strided/internal-strided';
import { productByBlocks, writeProduct } from './products.ts';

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
  // A wrong `into` is refused before the work, and is looked at again after A's getter has run.
  if (into !== undefined) targetOf('multiply', into, shape);
  const C = productByBlocks(table, transposeA, right && transposeB ? transposed(right) : right);
  return resultOf(into, shape, into === undefined ? C : copy(C, targetOf('multiply', into, shape)));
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
  if (typeof A === 'number' || typeof b === 'number') {
    throw new TypeError('multiply: A and b must be vectors or matrices. scale multiplies by a number.');
  }
  let left = intactMatrix(A);
  if (!left) {
    const table = eitherTable('multiply', 'A', A);
    if (!table.isVector && table.rows * table.columns > CONVERTED_WHOLE && !isFloat64Array(table.flat)) {
      return multiplyTable(table, transposeA, b === A && transposeA && !transposeB ? table : b, transposeB, into);
    }
    left = borrow(table);
  }
  const right = b === A ? left : readEither('multiply', 'b', b);
  const shape = shapeOf(left, transposeA, right, transposeB);
  const C = targetOf('multiply', into, shape);
  checkIntact('multiply', 'A', left);
  checkIntact('multiply', 'b', right);
  if (shape.rows * shape.columns > 0) {
    // A vector before a matrix is a row, and so is their product.
    const A = transposeA || left.isVector ? transposed(left) : left;
    writeProduct(A, transposeB ? transposed(right) : right, left.isVector ? transposed(C) : C, into === undefined);
  }
  return resultOf(into, shape, C);
}
