import { kit } from '../common/kit.ts';

export const NPM_PEERS = {
  '@stdlib/array-complex128': '0.3.2',
  '@stdlib/blas-base-daxpy': '0.4.1',
  '@stdlib/blas-base-dcopy': '0.4.1',
  '@stdlib/blas-base-ddot': '0.4.1',
  '@stdlib/blas-base-dgemm': '0.1.1',
  '@stdlib/blas-base-dgemv': '0.1.1',
  '@stdlib/blas-base-dnrm2': '0.4.1',
  '@stdlib/blas-base-dscal': '0.4.1',
  '@stdlib/blas-base-dtrmv': '0.1.1',
  '@stdlib/blas-base-sdot': '0.3.1',
  '@stdlib/blas-base-sgemm': '0.1.1',
  '@stdlib/blas-base-sgemv': '0.1.1',
  '@stdlib/lapack-base-dlaset': '0.1.1',
  '@stdlib/lapack-base-iladlr': '0.1.1',
  '@stdlib/lapack-base-zlacgv': '0.1.1',
  '@stdlib/stats': '0.4.1',
  mathjs: '15.3.0',
  'ml-matrix': '6.15.1',
  'numpy-ts': '1.7.0',
  simsimd: '6.5.5',
};

/** The folder that holds the npm peers. */
export function installNpmPeers(): Promise<string> {
  return kit('peers', NPM_PEERS);
}
