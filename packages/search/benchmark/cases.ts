import { count, random, type Benchmark, type Problem } from '../../../tools/bench/cases.ts';
import {
  BEST,
  DIMENSIONS,
  embeddings,
  plainScan,
  searchJob,
  type Metric,
} from '../../../tools/bench/jobs/embeddings.ts';
import type { Data, Job, Side } from '../../../tools/bench/jobs/job.ts';
import type { Implementation } from '../../../tools/common/routine.ts';
import type * as Search from '../lib/index.ts';

const STORED = 100_000;

function indexOf({ VectorIndex }: typeof Search, metric: Metric, points: Data): Search.VectorIndex {
  const index = new VectorIndex({ dimensions: points.columns ?? 1, metric });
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

/** A Euclidean index of P, and one query of it. */
function oneQuery(points: string): Side {
  return (inputs, load) => {
    const index = indexOf(load('@strided/search'), 'euclidean', inputs[points]);
    const query = inputs[points].data.slice(0, index.dimensions).reverse();
    return { run: () => index.search(query, BEST) };
  };
}

function noise(columns: number, offset = 0): Data {
  return { rows: STORED, columns, data: Float32Array.from(random(STORED * columns), (x) => offset + x) };
}

function scanJob(dimensions: number): Job {
  return {
    case: 'VectorIndex, one query of noise',
    label: count(STORED, dimensions),
    inputs: () => ({ P: noise(dimensions) }),
    ours: oneQuery('P'),
    scripts: {
      'ddot over as many bytes': ({ P }, load) => {
        const ddot = load<Implementation>('@strided/ddot');
        const [x, y] = [0, 1].map(() => random(P.data.length / 4));
        return { run: () => ddot(x.length, x, 1, y, 1) };
      },
    },
  };
}

/** Each side starts with the vectors, an index of them, and its bytes. */
function storeJob(name: string, call: (search: typeof Search, P: Data) => () => unknown, run: string): Job {
  const setup = `import faiss
def filled():
    index = faiss.IndexFlatL2(P.shape[1])
    index.add(P)
    return index
index = filled(); stored = faiss.serialize_index(index)`;
  return {
    case: `VectorIndex, ${name}`,
    label: count(STORED, DIMENSIONS),
    inputs: () => ({ P: embeddings(STORED, 2) }),
    ours: ({ P }, load) => ({ run: call(load('@strided/search'), P) }),
    python: { faiss: { setup, run, answer: '0' } },
  };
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
    scanJob(384),
    scanJob(100),
    {
      case: 'VectorIndex, one query of 300 ± 1',
      label: count(STORED, 100),
      inputs: () => ({ P: noise(100, 300), C: noise(100) }),
      ours: oneQuery('P'),
      scripts: { 'centred data': oneQuery('C') },
    },
    storeJob('add', (search, P) => () => indexOf(search, 'euclidean', P), 'filled()'),
    storeJob('toBytes', (search, P) => {
      const index = indexOf(search, 'euclidean', P);
      return () => index.toBytes();
    }, 'faiss.serialize_index(index)'),
    storeJob('fromBytes', (search, P) => {
      const bytes = indexOf(search, 'euclidean', P).toBytes();
      return () => search.VectorIndex.fromBytes(bytes);
    }, 'faiss.deserialize_index(stored)'),
  ],
} satisfies Benchmark;
