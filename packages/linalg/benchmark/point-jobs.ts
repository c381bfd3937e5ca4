// The nearest point of a cloud in three dimensions.
import { count } from '../../../tools/bench/cases.ts';
import type { Job } from '../../../tools/bench/jobs/job.ts';
import type { Matrix } from '../lib/index.ts';
import { randomMatrix, withLinalg } from './sides.ts';

function cloudJob(queries: number, points: number): Job {
  return {
    case: `nearest, ${count(queries)} queries`,
    label: count(points, 3),
    inputs: () => ({ Q: randomMatrix(queries, 3), P: randomMatrix(points, 3) }),
    ours: withLinalg(({ nearest }, { Q, P }) => nearest<Matrix>(Q, P, 1).map(({ indices }) => indices[0])),
  };
}

export const pointJobs: Job[] = [
  {
    ...cloudJob(50_000, 10),
    scripts: {
      'argmin of distances': withLinalg(({ argmin, distances }, { Q, P }) => argmin(distances(Q, P), { per: 'row' })),
    },
  },
  {
    ...cloudJob(20_000, 20_000),
    python: { cKDTree: { setup: 'from scipy.spatial import cKDTree', run: 'cKDTree(P).query(Q)[1]' } },
  },
];
