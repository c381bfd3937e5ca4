// Assembly, products and reading.
import { count, random } from '../../../tools/bench/cases.ts';
import type { Job } from '../../../tools/bench/jobs/job.ts';
import { grid, tripletsOf, type Triplets } from '../../../tools/testing/inputs/sparse-matrices.ts';
import type { SparseMatrix } from '../lib/index.ts';
import { generated, itself, matrixOf, vectorOf, withScipy, withSparse, type Library } from './sides.ts';

const valuesOf = ({ values }: SparseMatrix): Float64Array => values;

/** The sixteen entries of each square element of a mesh, as a finite-element program lists them. */
function elements(side: number): Triplets {
  const stiffness = random(16);
  return tripletsOf((side + 1) ** 2, (side + 1) ** 2, (add) => {
    for (let element = 0; element < side * side; element++) {
      const first = element + Math.floor(element / side);
      const nodes = [first, first + 1, first + side + 2, first + side + 1];
      stiffness.forEach((value, k) => add(nodes[k >> 2], nodes[k & 3], value));
    }
  });
}

function scattered(n: number, entries: number): Triplets {
  const [i, j] = [0, 1].map(() => Array.from(random(entries), (x) => Math.floor(n * Math.abs(x))));
  return { rows: n, columns: n, i, j, values: [...random(entries)] };
}

function assemblyJob(kind: string, make: () => Triplets): Job {
  return {
    case: `sparse, ${kind}`,
    label: `${count(800_000)} triplets`,
    inputs() {
      const { rows, i, j, values } = make();
      return { n: vectorOf([rows]), i: vectorOf(i), j: vectorOf(j), values: vectorOf(values) };
    },
    ours({ n: { data: [n] }, i, j, values }, load) {
      const { sparse } = load<Library>('@strided/sparse');
      const entries = { i: Int32Array.from(i.data), j: Int32Array.from(j.data), values: values.data };
      return { run: () => sparse(n, n, entries), answer: valuesOf };
    },
    python: {
      SciPy: {
        setup: 'import scipy.sparse as sp; i = i.astype(np.int32); j = j.astype(np.int32); n = int(n[0])',
        run: 'sp.csr_array((values, (i, j)), shape=(n, n))',
        answer: 'result.data',
      },
    },
  };
}

const GRID = { label: `grid of ${count(300, 300)}`, inputs: generated(() => grid([300, 300], 0.01)) };

export const arrayJobs: Job[] = [
  assemblyJob('of a mesh', () => elements(224)),
  assemblyJob('at random', () => scattered(100_000, 800_000)),
  {
    case: 'multiply by a vector',
    ...GRID,
    ours: withSparse(({ multiply }, { A, x }) => ({ run: () => multiply(A, x), answer: itself })),
    python: { SciPy: withScipy({ run: 'A @ x' }) },
  },
  {
    case: 'multiply by a vector, with into',
    ...GRID,
    ours: withSparse(({ multiply }, { A, x, b }) => ({ run: () => multiply(A, x, { into: b }), answer: itself })),
    python: { SciPy: withScipy({ run: 'A @ x' }) },
  },
  {
    case: 'multiply by itself',
    ...GRID,
    ours: withSparse(({ multiply }, { A }) => ({ run: () => multiply(A, A), answer: valuesOf })),
    // SciPy leaves the columns of a product in any order, and is not timed on sorting them.
    python: { SciPy: withScipy({ run: 'A @ A', answer: 'result.sorted_indices().data' }) },
  },
  {
    case: 'fromMatrixMarket',
    label: '4 MB',
    inputs(load) {
      const library = load<Library>('@strided/sparse');
      const text = library.toMatrixMarket(matrixOf(library, scattered(20_000, 130_000)));
      return { bytes: vectorOf(new TextEncoder().encode(text)) };
    },
    ours({ bytes }, load) {
      const { fromMatrixMarket } = load<Library>('@strided/sparse');
      const file = Uint8Array.from(bytes.data);
      return { run: () => fromMatrixMarket(file), answer: valuesOf };
    },
    python: {
      SciPy: {
        setup: `import io, scipy.io, scipy.io._fast_matrix_market as fast
fast.PARALLELISM = 1; file = bytes.astype(np.uint8).tobytes()`,
        run: 'scipy.io.mmread(io.BytesIO(file), spmatrix=False).tocsr()',
        answer: 'result.data',
      },
    },
  },
];
