// A few eigenvectors or singular vectors, and conjugate gradients. Each peer is asked for the residual that we promise.
import { count } from '../../../tools/bench/cases.ts';
import type { Job, Side } from '../../../tools/bench/jobs/job.ts';
import { randomFrom } from '../../../tools/common/random.ts';
import { documents, laplacian, randomEdges } from '../../../tools/testing/inputs/sparse-matrices.ts';
import { generated, itself, withScipy, withSparse } from './sides.ts';
import { gridOf } from './system-jobs.ts';

function smallest(k: number): Side {
  return withSparse(({ symmetricEigen }, { A }) => ({
    run: () => symmetricEigen(A, { smallest: k }).values,
    answer: itself,
  }));
}

const SORTED = 'np.sort(result[0])';

export const iterationJobs: Job[] = [
  {
    case: 'symmetricEigen, the 10 smallest',
    ...gridOf([200, 200]),
    headline: 'The 10 lowest modes of a mesh of 40,000',
    ours: smallest(10),
    python: {
      // The shift lies just below the spectrum, and the ordering is that for a symmetric matrix.
      ARPACK: withScipy({
        setup: `def modes():
    shifted = sp.csc_array(C - 0.0099 * sp.eye_array(len(b)))
    factors = sl.splu(shifted, permc_spec='MMD_AT_PLUS_A', diag_pivot_thresh=0, options={'SymmetricMode': True})
    inverse = sl.LinearOperator(A.shape, factors.solve, dtype=float)
    return sl.eigsh(A, 10, sigma=0.0099, OPinv=inverse, tol=1e-10, v0=x)`,
        run: 'modes()',
        answer: SORTED,
      }),
    },
  },
  {
    case: 'symmetricEigen, the 6 smallest',
    label: `random graph of ${count(20_000)}`,
    inputs: generated(() => laplacian(20_000, randomEdges(20_000, 120_000, randomFrom(1)), 0.01)),
    ours: smallest(6),
    python: { ARPACK: withScipy({ run: "sl.eigsh(A, 6, which='SA', ncv=30, tol=1e-10, v0=x)", answer: SORTED }) },
  },
  {
    case: 'svd, the 50 largest',
    label: `${count(20_000)} documents of 40 words`,
    inputs: generated(() => documents(20_000, 40, 10_000, randomFrom(1))),
    ours: withSparse(({ svd }, { A }) => ({ run: () => svd(A, { largest: 50 }).S, answer: itself })),
    python: { SciPy: withScipy({ run: 'sl.svds(A, 50, tol=1e-5, v0=x)', answer: 'np.sort(result[1])[::-1]' }) },
  },
  {
    case: 'conjugateGradient',
    ...gridOf([50, 50, 50]),
    ours: withSparse(({ conjugateGradient }, { A, b }) => ({ run: () => conjugateGradient(A, b).x, answer: itself })),
    // A grid's diagonal is nearly constant, so SciPy is quickest without a preconditioner.
    python: { SciPy: withScipy({ run: 'sl.cg(A, b, rtol=1e-10)[0]' }) },
    tolerance: 1e-6,
  },
];
