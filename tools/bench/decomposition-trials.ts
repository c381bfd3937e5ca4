// The trials of the decompositions.
import { count, type Call, type Comparison, type Peer, type Peers, type Problem, type Trial } from './cases.ts';
import { COLUMN, freeingEach, inBothLayouts } from './dense-trials.ts';

/** A call of LAPACK whose last arguments are its workspaces and its status. It is asked how much work it would like. */
export function withWork(peers: Peers, symbol: string, signature: string, args: unknown[],
  integers?: 'counted' | 'uncounted'): Call | undefined {
  const indices = new Int32Array(integers ? 1e6 : 0);
  const extra = { counted: [indices, indices.length], uncounted: [indices], none: [] }[integers ?? 'none'];
  const whole = `${signature}ai${'ai'.slice(0, extra.length)}i`;
  const wanted = new Float64Array(1);
  const query = peers.call('OpenBLAS', symbol, whole, ...args, wanted, -1, ...extra, 0);
  query?.[0](...query.slice(1));
  return peers.call('OpenBLAS', symbol, whole, ...args, new Float64Array(wanted[0]), wanted[0], ...extra, 0);
}

type Decomposition = { diagonal: number[]; realEigenvalues: number[] };
type MlMatrix = Record<string, new(source: unknown, options?: object) => Decomposition>;

/** One of ml-matrix's decompositions, and its values in ascending order. */
export function mlDecomposition(peers: Peers, name: 'SVD' | 'EVD', rows: number[][]): Peer {
  const library = peers.require<MlMatrix>('ml-matrix');
  const A = new library.Matrix(rows);
  const answer = (result: Decomposition): Float64Array =>
    Float64Array.from(name === 'SVD' ? result.diagonal : result.realEigenvalues).sort();
  return { call: [() => new library[name](A)], answer };
}

type NumpyArray = { toArray(): number[]; dispose(): void };
type NumpyTs = { array(rows: number[][]): unknown; linalg: Record<string, (A: unknown) => Record<string, NumpyArray>> };

/** A decomposition in numpy-ts. */
export function numpyDecomposition(peers: Peers, name: 'svd' | 'eigh', rows: number[][]): Peer {
  const library = peers.require<NumpyTs>('numpy-ts');
  const A = library.array(rows);
  const call = freeingEach(() => library.linalg[name](A), (parts) => {
    for (const part of Object.values(parts)) part.dispose();
  });
  const answer = (parts: Record<string, NumpyArray>): Float64Array =>
    Float64Array.from(parts[name === 'svd' ? 's' : 'w'].toArray()).sort();
  return { call: [call], answer };
}

export type Make = (n: number, order: string) => Problem;

/** Each order in both layouts, beside the native peers. */
export function nativeTrials(name: string, make: Make, orders = [10, 100, 250, 1000]): Trial[] {
  return orders.flatMap((n) =>
    inBothLayouts('decompose', name, count(n), (order) => make(n, order), [['strided', 'OpenBLAS']])
  );
}

/** Each order, column-major. */
export function plainTrials(section: Trial['section'], make: Make, orders: number[],
  ...comparisons: Comparison[]): Trial[] {
  return orders.map((n) => ({ section, case: '', group: count(n), make: () => make(n, COLUMN), comparisons }));
}

/** What dsyevd and dgesdd are both measured on. */
export function commonTrials(make: Make, valuesOnly: Make): Trial[] {
  return [
    ...nativeTrials('', make),
    ...nativeTrials('without vectors', valuesOnly),
    ...plainTrials('decompose', make, [3, 10, 100], ['js', 'ml-matrix'], ['strided', 'ml-matrix']),
    ...plainTrials('threads', make, [2000], ['all cores', 'strided']),
    ...plainTrials('chromium', make, [250], ['wasm', 'ml-matrix']),
    ...plainTrials('chromium', make, [100], ['wasm', 'numpy-ts']),
  ];
}

export const TALL_SHAPES = [[100_000, 20], [10_000, 384]];
