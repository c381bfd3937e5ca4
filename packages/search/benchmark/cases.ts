import { count, type Benchmark, type Problem } from '../../../tools/bench/cases.ts';
import {
  BEST,
  DIMENSIONS,
  embeddings,
  plainScan,
  searchJob,
  type Metric,
} from '../../../tools/bench/jobs/embeddings.ts';
import type { Data, Job } from '../../../tools/bench/jobs/job.ts';
import type * as Search from '../lib/index.ts';

function indexOf({ VectorIndex }: typeof Search, metric: Metric, points: Data): Search.VectorIndex {
  const index = new VectorIndex({ dimensions: DIMENSIONS, metric });
  index.add(points as Required<Data>);
  return index;
}

function job(metric: Metric, queries: number, points: number, headline?: string): Job {
  const searching = searchJob('VectorIndex', metric, queries, points, ({ P, Q }, load) => {
    const index = indexOf(load('@strided/search'), metric, P);
    return () => index.search(Q as Required<Data>, BEST);
  });
  return { ...searching, headline };
}

function problem(points: number): Problem {
  const [P, Q] = [embeddings(points, 2), embeddings(1, 3)];
  return {
    label: count(points, DIMENSIONS),
    args: [],
    callIn(search: typeof Search) {
      const index = indexOf(search, 'cosine', P);
      return [() => index.search(Q.data, BEST).distances];
    },
    answer: (distances: Float64Array) => distances,
    peers: { 'plain loop': () => [plainScan({ P, Q })] },
  };
}

export default {
  typical: () => problem(10_000),
  small: () => problem(100),
  trials: [{
    section: 'chromium',
    case: 'cosine, one query',
    group: count(100_000, DIMENSIONS),
    make: () => problem(100_000),
    comparisons: [['wasm', 'plain loop']],
  }],
  jobs: [
    job('euclidean', 1, 100_000),
    job('cosine', 1, 100_000, 'Best 10 of 100,000 embeddings of 384'),
    job('euclidean', 500, 100_000),
    job('cosine', 500, 100_000, 'The same for 500 queries at once'),
    job('cosine', 1, 1_000_000),
  ],
} satisfies Benchmark;
