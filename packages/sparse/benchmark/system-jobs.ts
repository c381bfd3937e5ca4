// Whole solves, which order, factor, check and solve; and solves with factors or an analysis at hand.
import { count } from '../../../tools/bench/cases.ts';
import type { Job, PythonSide } from '../../../tools/bench/jobs/job.ts';
import { randomFrom } from '../../../tools/common/random.ts';
import { circuit, grid } from '../../../tools/testing/inputs/sparse-matrices.ts';
import type * as Linalg from '../../linalg/lib/index.ts';
import { generated, inputsOf, itself, mathjsSolve, withScipy, withSparse, type Library } from './sides.ts';

type Source = Pick<Job, 'label' | 'inputs' | 'tolerance'>;

export function gridOf(sides: number[], drift = 0): Source {
  return { label: `grid of ${count(...sides)}`, inputs: generated(() => grid(sides, drift ? 0.5 : 0.01, drift)) };
}

/** Those of some matrices of the SuiteSparse Matrix Collection that lie in the folder which `--matrices` names. */
function collected(...names: string[]): Source[] {
  const folder = globalThis.process?.env.BENCH_MATRICES;
  if (!folder) return [];
  const { existsSync, readFileSync } = process.getBuiltinModule('node:fs');
  return names.filter((name) => existsSync(`${folder}/${name}.mtx`)).map((name) => ({
    label: name,
    inputs(load) {
      const library = load<Library>('@strided/sparse');
      return inputsOf(library, library.fromMatrixMarket(readFileSync(`${folder}/${name}.mtx`)));
    },
    // Their conditions reach 1e13.
    tolerance: 1e-2,
  }));
}

const CHOLMOD = 'from sksparse.cholmod import cho_factor';
const KLU = 'from sksparse.klu import klu_factor';

function cholmod(order: string): PythonSide {
  const factors = `cho_factor(C, lower=True, order='${order}')`;
  return withScipy({ setup: CHOLMOD, run: `${factors}.solve(b)`, entries: `${factors}.colcount.sum()` });
}

/** A factor's entries, with the diagonal counted once. */
const LU_PEERS = {
  KLU: withScipy({
    setup: KLU,
    run: 'klu_factor(C).solve(b)',
    entries: '(lambda f: f.lnz + f.unz + f.nzoff - len(b))(klu_factor(C))',
  }),
  UMFPACK: withScipy({
    setup: 'import warnings; warnings.simplefilter("ignore"); from sksparse.umfpack import umf_factor',
    run: 'umf_factor(C).solve(b)',
    entries: '(lambda f: f.lnz + f.unz - len(b))(umf_factor(C))',
  }),
};

function wholeSolve(method: 'cholesky' | 'lu', source: Source): Job {
  return {
    case: `solve, ${method === 'lu' ? 'general' : 'positive definite'}`,
    ...source,
    ours: withSparse((library, { A, b }) => ({
      run: () => library.solve(A, b),
      answer: itself,
      entries: () => library[method](A).entries,
    })),
    python: method === 'lu' ? LU_PEERS : { 'CHOLMOD with AMD': cholmod('amd'), 'CHOLMOD with METIS': cholmod('metis') },
  };
}

const refactoring = withSparse(({ lu }, { A, b }) => {
  const factors = lu(A);
  return { run: () => factors.refactor(A).solve(b), answer: itself };
});

export const systemJobs: Job[] = [
  { ...wholeSolve('cholesky', gridOf([300, 300])), headline: 'Solve a mesh of 90,000 unknowns' },
  ...[gridOf([30, 30, 30]), gridOf([1000, 1000]), ...collected('bcsstk13', '1138_bus')]
    .map((source) => wholeSolve('cholesky', source)),
  {
    ...wholeSolve('cholesky', gridOf([100, 100])),
    headline: 'Solve a mesh of 10,000 unknowns',
    scripts: {
      mathjs: withSparse((_, { A, b }, load) => ({ run: mathjsSolve(load('mathjs'), A, b), answer: itself })),
    },
  },
  {
    case: 'one more right side',
    ...gridOf([300, 300]),
    ours: withSparse(({ cholesky }, { A, b }) => {
      const factors = cholesky(A);
      return { run: () => factors.solve(b), answer: itself };
    }),
    python: {
      CHOLMOD: withScipy({ setup: `${CHOLMOD}; f = cho_factor(C, lower=True, order='amd')`, run: 'f.solve(b)' }),
    },
  },
  ...[gridOf([24, 24, 24], 0.3), ...collected('cryg2500', 'bayer10', 'west0479')].map((source) =>
    wholeSolve('lu', source)
  ),
  ...collected('rajat19', 'adder_dcop_05').map((source): Job => ({
    case: 'refactor and solve',
    ...source,
    ours: refactoring,
    python: { KLU: withScipy({ setup: `${KLU}; f = klu_factor(C)`, run: '(f.factorize(C), f.solve(b))[1]' }) },
  })),
  {
    case: 'refactor and solve',
    label: 'circuit of 20',
    inputs: generated(() => circuit(20, randomFrom(1))),
    ours: refactoring,
    scripts: {
      'dense solve': withSparse((_, { A, b }, load) => {
        const { matrix, solve } = load<typeof Linalg>('@strided/linalg');
        const dense = matrix(A.toArray());
        return { run: () => solve(dense, b), answer: itself };
      }),
    },
  },
];
