// The job that linalg's `nearest` and search's `VectorIndex` share: the best 10 of many embeddings.
import { randomFrom } from '../../common/random.ts';
import { count } from '../cases.ts';
import type { Data, Inputs, Job, PythonSide, Side } from './job.ts';

export type Metric = 'euclidean' | 'cosine';

export const BEST = 10;
export const DIMENSIONS = 384;

const CLUSTERS = 200;

/** Like real embeddings, these have a common mean and clusters. Noise alone would be far easier to screen. */
export function embeddings(rows: number, seed: number): Required<Data> {
  const shared = randomFrom(1);
  const noise = randomFrom(seed);
  const mean = Float64Array.from({ length: DIMENSIONS }, () => 2 * shared() - 1);
  const centres = Float64Array.from({ length: CLUSTERS * DIMENSIONS }, () => shared() - 0.5);
  const data = new Float32Array(rows * DIMENSIONS);
  for (let i = 0; i < rows; i++) {
    const centre = DIMENSIONS * Math.floor(CLUSTERS * noise());
    for (let k = 0; k < DIMENSIONS; k++) data[i * DIMENSIONS + k] = mean[k] + centres[centre + k] + noise() - 0.5;
  }
  return { rows, columns: DIMENSIONS, data };
}

/** The least distances, by one call of `distanceTo` for each point. */
function bestOf(rows: number, distanceTo: (i: number) => number): number[] {
  const best = new Array<number>(BEST).fill(Infinity);
  for (let i = 0; i < rows; i++) {
    const distance = distanceTo(i);
    if (distance >= best[BEST - 1]) continue;
    best[BEST - 1] = distance;
    best.sort((a, b) => a - b);
  }
  return best;
}

function lengthOf(data: Data['data'], row: number): number {
  return Math.hypot(...data.subarray(row * DIMENSIONS, (row + 1) * DIMENSIONS));
}

/** A search by cosine for the first query. The points' lengths are found beforehand. */
export function plainScan({ P, Q }: Inputs): () => number[] {
  const [points, query] = [P.data, Q.data];
  const lengths = Float64Array.from({ length: P.rows }, (_, i) => lengthOf(points, i) * lengthOf(query, 0));
  return () =>
    bestOf(P.rows, (i) => {
      let product = 0;
      for (let k = 0, p = i * DIMENSIONS; k < DIMENSIONS; k++, p++) product += points[p] * query[k];
      return 1 - product / lengths[i];
    });
}

const ONE_COSINE: Record<string, Side> = {
  'plain loop': (inputs) => ({ run: plainScan(inputs), answer: (best: number[]) => best }),
  'SimSIMD loop': ({ P, Q }, load) => {
    const { cosine } = load<{ cosine(x: unknown, y: unknown): number }>('simsimd');
    const points = Array.from({ length: P.rows }, (_, i) => P.data.subarray(i * DIMENSIONS, (i + 1) * DIMENSIONS));
    return { run: () => bestOf(P.rows, (i) => cosine(Q.data, points[i])), answer: (best: number[]) => best };
  },
};

/** The index is built, and for the cosine normalised, outside the clock. */
const FAISS: Record<Metric, PythonSide> = {
  euclidean: {
    setup: 'import faiss; index = faiss.IndexFlatL2(P.shape[1]); index.add(P)',
    run: `index.search(Q, ${BEST})`,
    answer: 'np.sqrt(result[0])',
  },
  cosine: {
    setup: 'import faiss; faiss.normalize_L2(P); faiss.normalize_L2(Q); index = faiss.IndexFlatIP(P.shape[1]); '
      + 'index.add(P)',
    run: `index.search(Q, ${BEST})`,
    answer: '1 - result[0]',
  },
};

/** `prepare` gives the call, which returns each query's neighbours. */
export function searchJob(name: string, metric: Metric, queries: number, points: number,
  prepare: (...args: Parameters<Side>) => () => unknown): Job {
  return {
    case: `${name}, ${metric}, ${queries === 1 ? 'one query' : `${queries} queries`}`,
    label: count(points, DIMENSIONS),
    inputs: () => ({ P: embeddings(points, 2), Q: embeddings(queries, 3) }),
    ours: (inputs, load) => ({
      run: prepare(inputs, load),
      answer: (found: { distances: Float64Array }[]) => found.flatMap(({ distances }) => [...distances]),
    }),
    scripts: metric === 'cosine' && queries === 1 ? ONE_COSINE : undefined,
    python: { faiss: FAISS[metric] },
    // faiss is inexact in the last digits.
    tolerance: 1e-4,
  };
}
