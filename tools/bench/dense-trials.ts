// The trials of the routines that multiply, solve and fit, and the matrices that they run on.
import { randomFrom } from '../common/random.ts';
import {
  atAnySize,
  count,
  random,
  type Benchmark,
  type Comparison,
  type Peer,
  type Peers,
  type Problem,
  type Section,
  type Trial,
} from './cases.ts';

export const ROW = 'row-major';
export const COLUMN = 'column-major';

/**
 * `A, LDA` of a random matrix whose values do not depend on its order. A `diagonal` makes it symmetric and dominant.
 */
export function matrixOf(order: string, M: number, N: number,
  { diagonal = 0, LD = order === ROW ? N : M } = {}): [Float64Array, number] {
  const values = random(M * N, 1, randomFrom(M + 7 * N));
  const A = new Float64Array(LD * (order === ROW ? M : N));
  for (let j = 0; j < N; j++) {
    for (let i = 0; i < M; i++) {
      const value = diagonal ? (i === j ? diagonal : values[Math.max(i, j) + Math.min(i, j) * M]) : values[i + j * M];
      A[order === ROW ? i * LD + j : i + j * LD] = value;
    }
  }
  return [A, LD];
}

/** The rows of a column-major matrix, which is what ml-matrix and numpy-ts take. */
export function nested(A: Float64Array, M: number, N: number): number[][] {
  return Array.from({ length: M }, (_, i) => Array.from({ length: N }, (_, j) => A[i + j * M]));
}

export interface MlMatrix {
  Matrix: new(rows: number[][]) => { transpose(): { to1DArray(): number[] }; mmul(other: unknown): unknown };
  solve(A: unknown, B: unknown): unknown;
}

export interface NumpyTs {
  array(rows: number[][]): unknown;
  matmul(A: unknown, B: unknown): unknown;
  linalg: { solve(A: unknown, B: unknown): unknown; cholesky(A: unknown): unknown };
}

export function inMlMatrix(peers: Peers, matrices: number[][][],
  run: (library: MlMatrix, ...inputs: InstanceType<MlMatrix['Matrix']>[]) => unknown): Peer {
  const library = peers.require<MlMatrix>('ml-matrix');
  const inputs = matrices.map((rows) => new library.Matrix(rows));
  return {
    call: [() => run(library, ...inputs)],
    answer: (result: typeof inputs[0]) => result.transpose().to1DArray(),
  };
}

/** numpy-ts keeps its results in WebAssembly's memory, so each is freed when the next is made. */
export function freeingEach<T>(make: () => T, free: (result: T) => void): () => T {
  let last: T | undefined;
  return () => {
    if (last) free(last);
    last = make();
    return last;
  };
}

export function inNumpyTs(peers: Peers, matrices: number[][][],
  run: (library: NumpyTs, ...inputs: unknown[]) => unknown): Peer {
  type Result = { dispose(): void; toArray(): number[][] };
  const library = peers.require<NumpyTs>('numpy-ts');
  const inputs = matrices.map((rows) => library.array(rows));
  const answer = (result: Result): number[] => {
    const rows = result.toArray();
    return rows[0].flatMap((_, j) => rows.map((row) => row[j]));
  };
  return { call: [freeingEach(() => run(library, ...inputs) as Result, (result) => result.dispose())], answer };
}

export interface Dense {
  /** A square problem of order n. Only a column-major one needs peers. */
  make(n: number, order: string): Problem;
  /** Whether to compare it with the native peers near 32, 250 and 1,000. */
  nearSizes?: boolean;
  /** The orders at which to compare it on all cores. */
  threaded?: number[];
  /** Other options and leading dimensions at 1,000, by name. */
  variants?: Record<string, () => Problem>;
  more?: Trial[];
}

/** The same problem in both layouts. The peers take the column-major one, which is their fastest. */
export function inBothLayouts(section: Section, name: string, group: string, make: (order: string) => Problem,
  comparisons: Comparison[]): Trial[] {
  const twin = (): Problem => make(COLUMN);
  const row = (): Problem => ({ ...make(ROW), peers: {} });
  return [{ section, case: name, group, make: twin, comparisons }, {
    section,
    case: name,
    group,
    make: row,
    twin,
    comparisons,
  }];
}

/** Gives a group of trials a line in the README, and measures it beside ml-matrix too. */
export function headline(job: string, section: Section, group: string, make: Trial['make']): Trial {
  return { section, case: '', group, make, comparisons: [['strided', 'ml-matrix']], headline: job };
}

export function dense({ make, nearSizes, threaded = [], variants = {}, more = [] }: Dense): Benchmark {
  const near = (section: Section, sizes: number[], ...comparisons: Comparison[]): Trial[] =>
    sizes.flatMap((n) => inBothLayouts(section, '', count(sizes[0]), (order) => make(n, order), comparisons));
  const plain = (n: number): Problem => make(n, COLUMN);
  const trials = [
    ...(nearSizes ? [[32, 31], [250, 253], [1000]] : []).flatMap((sizes) =>
      near('solve', sizes, ['strided', 'OpenBLAS'])
    ),
    ...threaded.flatMap((n) => near('threads', [n], ['all cores', 'OpenBLAS'], ['all cores', 'strided']).slice(0, 1)),
    ...Object.entries(variants).map(([name, variant]): Trial => ({
      section: 'views',
      case: name,
      group: count(1000),
      make: variant,
      twin: () => plain(1000),
      comparisons: [['strided', 'plain case']],
    })),
    ...atAnySize('', plain, [330, 620], [4, 20, 200]),
    ...more,
  ];
  return { typical: () => make(1000, ROW), small: () => plain(24), trials };
}

/** The points of a chart against OpenBLAS. */
export function sweep(make: Dense['make'], ...others: string[]): Trial[] {
  return [8, 16, 32, 64, 125, 250, 500, 1000].map((size) => ({
    section: 'sweep',
    case: '',
    group: '',
    size,
    make: () => make(size, COLUMN),
    comparisons: ['OpenBLAS', ...others].map((other) => ['strided', other]),
  }));
}

/** `A, LDA` of the same matrix in floats. */
export function floatsOf(order: string, M: number, N: number): [Float32Array, number] {
  const [A, LDA] = matrixOf(order, M, N);
  return [Float32Array.from(A), LDA];
}
