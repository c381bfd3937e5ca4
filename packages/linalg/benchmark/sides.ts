// What the whole jobs share: their inputs, and each library's own class for those.
import { random } from '../../../tools/bench/cases.ts';
import type { Data, Side } from '../../../tools/bench/jobs/job.ts';
import type * as Linalg from '../lib/index.ts';

export type Library = typeof Linalg;

export interface MlMatrix {
  to1DArray(): number[];
  mmul(B: MlMatrix): MlMatrix;
  add(B: MlMatrix): MlMatrix;
  transpose(): MlMatrix;
  gram(): MlMatrix;
  mean(by: 'column'): number[];
  variance(by: 'column'): number[];
}

export interface Ml {
  Matrix: {
    new(rows: ArrayLike<number>[]): MlMatrix;
    from1DArray(rows: number, columns: number, data: ArrayLike<number>): MlMatrix;
    add(A: MlMatrix, B: MlMatrix): MlMatrix;
    sub(A: MlMatrix, B: MlMatrix): MlMatrix;
    eye(n: number): MlMatrix;
  };
  solve(A: MlMatrix, B: MlMatrix): MlMatrix;
  inverse(A: MlMatrix): MlMatrix;
  covariance(X: MlMatrix): MlMatrix;
  EVD: new(A: MlMatrix, options: { assumeSymmetric: boolean }) => { realEigenvalues: number[] };
}

export function randomMatrix(rows: number, columns: number, scale = 1): Required<Data> {
  return { rows, columns, data: random(rows * columns, scale) };
}

export function randomVector(rows: number): Data {
  return { rows, data: random(rows) };
}

/** A result is a vector, or either library's matrix. */
export function numbersIn(result: ArrayLike<number> | Linalg.Matrix | MlMatrix): ArrayLike<number> {
  return 'length' in result ? result : 'to1DArray' in result ? result.to1DArray() : result.data;
}

/** The inputs as a `Matrix` each, and the vectors among them as they are. Floats stay floats. */
type Own = Record<string, Linalg.Matrix & Float64Array>;

export function withLinalg(run: (linalg: Library, inputs: Own) => unknown): Side {
  return (inputs, load) => {
    const linalg = load<Library>('@strided/linalg');
    const own = Object.entries(inputs).map(([name, { rows, columns, data }]) => {
      if (columns === undefined) return [name, data];
      return [name, data instanceof Float64Array ? new linalg.Matrix(rows, columns, data) : { rows, columns, data }];
    });
    const given = Object.fromEntries(own) as Own;
    return { run: () => run(linalg, given), answer: numbersIn };
  };
}

export function withMlMatrix(run: (ml: Ml, inputs: Record<string, MlMatrix>) => unknown): Record<string, Side> {
  const side: Side = (inputs, load) => {
    const ml = load<Ml>('ml-matrix');
    const own = Object.entries(inputs).map((
      [name, { rows, columns = 1, data }],
    ) => [name, ml.Matrix.from1DArray(rows, columns, data)]);
    const given = Object.fromEntries(own) as Record<string, MlMatrix>;
    return { run: () => run(ml, given), answer: numbersIn };
  };
  return { 'ml-matrix': side };
}
