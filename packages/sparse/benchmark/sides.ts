// What the sparse jobs share: a matrix as inputs, and each library's own class for it.
import { random } from '../../../tools/bench/cases.ts';
import type { Data, Inputs, PythonSide, Side, Timed } from '../../../tools/bench/jobs/job.ts';
import type { Triplets } from '../../../tools/testing/inputs/sparse-matrices.ts';
import type * as Sparse from '../lib/index.ts';

export type Library = typeof Sparse;

export interface Mathjs {
  sparse(): unknown;
  SparseMatrix: { fromJSON(json: object): unknown };
  lusolve(A: unknown, b: number[], order: number, threshold: number): { toArray(): number[][] };
}

export const vectorOf = (x: ArrayLike<number>): Data => ({ rows: x.length, data: Float64Array.from(x) });

export function matrixOf({ sparse }: Library, { rows, columns, ...entries }: Triplets): Sparse.SparseMatrix {
  return sparse(rows, columns, entries);
}

/** A matrix A; a vector x; and b, which is A*x, so that every side can agree on the solution. */
export function inputsOf(library: Library, A: Sparse.SparseMatrix): Inputs {
  const x = random(A.columns);
  const lists = { shape: [A.rows, A.columns], starts: A.rowStarts, indices: A.columnIndices, values: A.values, x };
  return Object.fromEntries(
    Object.entries({ ...lists, b: library.multiply(A, x) }).map(([name, list]) => [name, vectorOf(list)]),
  );
}

export function generated(make: () => Triplets): (load: <T>(id: string) => T) => Inputs {
  return (load) => inputsOf(load('@strided/sparse'), matrixOf(load('@strided/sparse'), make()));
}

export interface Given {
  A: Sparse.SparseMatrix;
  x: Float64Array;
  b: Float64Array;
}

export function withSparse(prepare: (library: Library, given: Given, load: <T>(id: string) => T) => Timed): Side {
  return ({ shape: { data: [rows, columns] }, starts, indices, values, x, b }, load) => {
    const library = load<Library>('@strided/sparse');
    const A = library.sparse({
      rows,
      columns,
      rowStarts: starts.data,
      columnIndices: indices.data,
      values: values.data,
    });
    return prepare(library, { A, x: Float64Array.from(x.data), b: Float64Array.from(b.data) }, load);
  };
}

export const itself = (x: ArrayLike<number>): ArrayLike<number> => x;

/** It sees the matrix as `A`, by rows, and as `C`, by columns. */
export function withScipy(side: PythonSide): PythonSide {
  const setup = `import scipy.sparse as sp, scipy.sparse.linalg as sl
A = sp.csr_array((values, indices.astype(np.int32), starts.astype(np.int32)), shape=tuple(shape.astype(int)))
C = A.tocsc()
${side.setup ?? ''}`;
  return { ...side, setup };
}

/** mathjs's LU, with its ordering for a symmetric pattern, and pivots that keep to that. Takes a symmetric matrix. */
export function mathjsSolve(math: Mathjs, A: Sparse.SparseMatrix, b: Float64Array): () => number[] {
  const { rows, rowStarts, columnIndices, values } = A;
  const own = math.SparseMatrix.fromJSON({
    values: [...values],
    index: [...columnIndices],
    ptr: [...rowStarts],
    size: [rows, rows],
  });
  const side = [...b];
  return () => math.lusolve(own, side, 1, 0.001).toArray().flat();
}
