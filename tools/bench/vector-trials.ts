// The trials of BLAS's routines on vectors, whose main forms take Fortran's arguments.
import { count, type Benchmark, type Comparison, type Problem, type Section, type Trial } from './cases.ts';

export interface OnVectors {
  name: string;
  /** As tools/peers/bridge.c takes it. */
  signature: string;
  /** The arguments that follow N. */
  make(N: number): unknown[];
  /** The place of the output among those. */
  output?: number;
  tolerance?: number;
}

export function onVectors({ name, signature, make, output, tolerance }: OnVectors): Benchmark {
  const problem = (N: number): Problem => {
    const rest = make(N);
    return {
      label: count(N),
      args: [N, ...rest],
      output: output === undefined ? undefined : [rest[output] as Float64Array],
      tolerance,
      peers: {
        OpenBLAS: (peers) => peers.call('OpenBLAS', `${name}_`, signature, N, ...rest),
        stdlib: (peers) => [peers.require(`@stdlib/blas-base-${name}`), N, ...rest],
      },
    };
  };
  const near = (section: Section, sizes: number[], ...comparisons: Comparison[]): Trial[] =>
    sizes.map((N) => ({ section, case: '', group: count(sizes[0]), make: () => problem(N), comparisons }));
  return {
    typical: () => problem(1e6),
    small: () => problem(2000),
    trials: [
      ...near('tiny', [10], ['strided', 'stdlib']),
      ...near('cache', [10_000, 9_001, 11_111], ['strided', 'OpenBLAS'], ['strided', 'stdlib'], ['js', 'stdlib']),
      ...near('memory', [1e7], ['strided', 'OpenBLAS']),
      ...near('threads', [1e7], ['all cores', 'strided']),
      ...near('chromium', [10_000], ['allocated', 'js']),
    ],
  };
}
