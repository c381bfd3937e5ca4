// Whole jobs on square systems.
import { count } from '../../../tools/bench/cases.ts';
import type { Data, Job, Side } from '../../../tools/bench/jobs/job.ts';
import { randomMatrix, randomVector, withLinalg, withMlMatrix, type Library } from './sides.ts';

const N = 1000;

/** The side of a grid whose matrix is solved as a band. */
const SIDE = 100;

function ofCondition1e10({ matrix, multiply, qr }: Library): Data {
  const [U, V] = [0, 1].map(() => qr(randomMatrix(N, N)).Q);
  return multiply(matrix(N, N, (i, j) => U.get(i, j) * 1e-10 ** (j / (N - 1))), V);
}

/** The right side is that of a moderate solution, so that both sides can agree on it. */
function solveJob(kind: string, make: (linalg: Library) => Data): Job {
  return {
    case: `solve, ${kind}`,
    label: count(N, N),
    inputs(load) {
      const linalg = load<Library>('@strided/linalg');
      const A = make(linalg) as Required<Data>;
      return { A, b: { rows: N, data: linalg.multiply(A, randomVector(N).data) } };
    },
    ours: withLinalg(({ solve }, { A, b }) => solve(A, b)),
    python: { NumPy: { run: 'np.linalg.solve(A, b)' } },
    tolerance: 1e-3,
  };
}

const noise = randomMatrix(N, N).data;

/** Matrices that make `solve` take more care, or refuse. */
const HARD: Record<string, (i: number, j: number) => number> = {
  Vandermonde: (i, j) => ((i + 1) / N) ** j,
  Hilbert: (i, j) => 1 / (i + j + 1),
  graded: (i, j) => noise[i * N + j] * 0.9 ** (i + j),
  triangular: (i, j) => (i <= j ? noise[i * N + j] : 0),
  sparse: (i, j) => (i === j || Math.abs(noise[j * N + i]) < 0.005 ? noise[i * N + j] : 0),
  constant: () => 1,
};

/** Solves with one of the inputs. A refusal is an answer too. */
function solving(name: string): Side {
  const side = withLinalg(({ LinearAlgebraError, solve }, inputs) => {
    try {
      return solve(inputs[name], inputs.b);
    } catch (error) {
      if (error instanceof LinearAlgebraError) return undefined;
      throw error;
    }
  });
  return (inputs, load) => ({ run: side(inputs, load).run });
}

export const systemJobs: Job[] = [
  {
    ...solveJob('random', () => randomMatrix(N, N)),
    headline: 'Solve 1,000 equations',
    scripts: withMlMatrix(({ solve }, { A, b }) => solve(A, b)),
  },
  solveJob('condition 1e10', ofCondition1e10),
  solveJob('min(i, j) + 1', ({ matrix }) => matrix(N, N, (i, j) => Math.min(i, j) + 1)),
  {
    ...solveJob('a regular triangle',
      ({ matrix }) => matrix(N, N, (i, j) => (i === j ? 2 : i > j ? noise[i * N + j] / 30 : 0))),
    python: { SciPy: { setup: 'from scipy.linalg import solve', run: 'solve(A, b)' } },
  },
  ...Object.entries(HARD).map(([kind, element]): Job => ({
    case: `solve, ${kind}`,
    label: count(N, N),
    inputs: (load) => ({
      A: load<Library>('@strided/linalg').matrix(N, N, element),
      R: randomMatrix(N, N),
      b: randomVector(N),
    }),
    ours: solving('A'),
    scripts: { 'a random matrix': solving('R') },
  })),
  {
    case: 'qr',
    label: count(400_000, 50),
    inputs: () => ({ A: randomMatrix(400_000, 50) }),
    ours: withLinalg(({ qr }, { A }) => qr(A).R.data.map(Math.abs)),
    python: { NumPy: { run: 'np.linalg.qr(A)', answer: 'np.abs(result[1])' } },
  },
  {
    case: 'solveBanded, tridiagonal',
    label: count(1e6),
    inputs: () => ({
      below: randomVector(1e6 - 1),
      main: { rows: 1e6, data: randomVector(1e6).data.map((x) => 4 + x) },
      above: randomVector(1e6 - 1),
      b: randomVector(1e6),
    }),
    ours: withLinalg(({ solveBanded }, { below, main, above, b }) => solveBanded([below, main, above], b)),
    python: {
      SciPy: {
        setup: 'from scipy.linalg import solve_banded; band = np.array([np.r_[0, above], main, np.r_[below, 0]])',
        run: 'solve_banded((1, 1), band, b)',
      },
    },
  },
  {
    case: 'solveBanded, a grid',
    label: count(SIDE, SIDE),
    inputs: () => ({ b: randomVector(SIDE * SIDE) }),
    ours(inputs, load) {
      const diagonals = Array.from({ length: 2 * SIDE + 1 }, (_, d) => Math.abs(d - SIDE)).map((away) =>
        new Float64Array(SIDE * SIDE - away).fill(away === 0 ? 4.01 : away === 1 || away === SIDE ? -1 : 0)
      );
      return withLinalg(({ solveBanded }, { b }) => solveBanded(diagonals, b))(inputs, load);
    },
    python: {
      SciPy: {
        setup: `from scipy.linalg import solve_banded
band = np.zeros((2 * ${SIDE} + 1, len(b))); band[[0, ${SIDE - 1}, ${SIDE + 1}, -1]] = -1; band[${SIDE}] = 4.01`,
        run: `solve_banded((${SIDE}, ${SIDE}), band, b)`,
      },
    },
  },
  {
    case: 'matrixExponential',
    label: count(300, 300),
    inputs: () => ({ A: randomMatrix(300, 300, 0.25) }),
    ours: withLinalg(({ matrixExponential }, { A }) => matrixExponential(A)),
    python: { SciPy: { setup: 'from scipy.linalg import expm', run: 'expm(A)' } },
  },
];
