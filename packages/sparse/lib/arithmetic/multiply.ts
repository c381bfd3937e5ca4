import { checkIntact, flag, optionsAfter, refuseShapes, type Input, type Shape } from '@strided/internal-input';
import {
  asColumn,
  copy,
  mayOverlap,
  readEither,
  resultOf,
  targetOf,
  unclearedWork,
  type Into,
  type Matrix,
  type SameKind,
} from '@strided/internal-matrix';
import { checkArrays, refuseSpoiled } from '../base/checks.ts';
import { productOf, writeProduct } from '../base/products.ts';
import { copyOfSource, isSparseSource, readTwo, uncheckedMatrix, type SparseInput } from '../base/sources.ts';
import { toSparseMatrix, type SparseMatrix } from '../base/sparse-matrix.ts';
import { transposeOf } from '../base/transposition.ts';

export interface ProductOptions extends Into {
  /** Multiplies by the transpose of A, without making it. */
  transposeA?: boolean;
}

/** A product has the kind of its second factor. */
export type Product<T> = T extends { readonly rowStarts: unknown } ? SparseMatrix : SameKind<T>;

function checkInner(A: Shape, transposeA: boolean, b: Shape): void {
  if ((transposeA ? A.rows : A.columns) === b.rows) return;
  refuseShapes('multiply', 'A', A, 'b', b, transposeA ? ', before A is transposed' : '');
}

function timesSparse(a: unknown, transposeA: boolean, b: unknown, into: unknown): SparseMatrix {
  if (into !== undefined) {
    throw new TypeError('multiply: into takes a dense result, but b is sparse, and so is the product');
  }
  const [A, B] = readTwo('multiply', a, b, 'b');
  checkInner(A, transposeA, B);
  return toSparseMatrix(productOf('multiply', transposeA ? transposeOf('multiply', A) : A, B));
}

/**
 * Multiplies a sparse matrix by a vector, a dense matrix or a sparse one. The result has the kind of `b`.
 *
 * @param A - a matrix
 * @param b - a vector or a matrix
 * @param options - `transposeA`; and `into`, where to put a vector or a dense matrix
 *
 * @example
 * console.log(multiply([[1, 0], [2, 3]], [1, 10]).join(' ')); // => 1 32
 */
export function multiply<T extends Input | SparseInput>(A: SparseInput, b: T, options?: ProductOptions): Product<T>;
export function multiply(a: unknown, b: unknown): SparseMatrix | Matrix | Float64Array {
  const options = optionsAfter<ProductOptions>('multiply', arguments, 2, ['transposeA', 'into']);
  const { into } = options;
  const transposeA = flag('multiply', 'transposeA', options.transposeA);
  if (typeof a === 'number' || typeof b === 'number') {
    throw new TypeError('multiply: A must be a matrix, and b a vector or a matrix. scale multiplies by a number.');
  }
  if (isSparseSource(b)) return timesSparse(a, transposeA, b, into);

  // A check of the pattern would take as long as the product, so the kernel checks each index as it reads it.
  const A = uncheckedMatrix(a) ?? copyOfSource('multiply', 'A', a);
  const X = readEither('multiply', 'b', b);
  checkInner(A, transposeA, X);
  const shape = { rows: transposeA ? A.columns : A.rows, columns: X.columns, isVector: X.isVector };
  const target = targetOf('multiply', into, shape);
  checkArrays('multiply', 'A', A);
  checkIntact('multiply', 'b', X);
  const isInPlace = into === undefined || !(mayOverlap(target, X) || mayOverlap(target, asColumn(A.values)));
  const Y = isInPlace ? target : unclearedWork(shape.rows, shape.columns);
  if (!writeProduct(A, X, Y, transposeA)) refuseSpoiled('multiply', 'A');
  return resultOf(into, shape, isInPlace ? target : copy(Y, target));
}
