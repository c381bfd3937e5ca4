// The Python of the conda-forge environment whose `lib` folder `--peers` names.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { attempt } from '../common/process.ts';

const VERSIONS = `
import faiss, numpy, scipy, sklearn, threadpoolctl
blas = {pool['internal_api'] for pool in threadpoolctl.threadpool_info() if pool['user_api'] == 'blas'}
print(f'NumPy {numpy.__version__}, SciPy {scipy.__version__}, scikit-learn {sklearn.__version__},',
      f'faiss {faiss.__version__}, on', ' and '.join(sorted(blas)))`;

export function findPython(): string | undefined {
  const path = process.env.BENCH_PEERS && join(process.env.BENCH_PEERS, '../bin/python');
  return path && existsSync(path) ? path : undefined;
}

export async function describePython(): Promise<string> {
  const python = findPython();
  return (python && (await attempt(python, ['-c', VERSIONS])).stdout.trim()) || 'not found, so not measured';
}
