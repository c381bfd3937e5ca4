// The processes of a test run: which files each runs, on which back end, and how deeply.
import { basename, dirname, join } from 'node:path';
import { ROOT, filesIn, packages, type Package } from '../../common/workspace.ts';
import { isInSample } from './chosen.ts';
import type { Depth } from './depth.ts';

export interface Job {
  title: string;
  files: string[];
  backend?: string;
  depth?: Depth;
  /** A file that is loaded before the others. */
  preload?: string;
}

export function testsIn(dir: string): string[] {
  return filesIn(dir).filter((file) => dirname(file) === dir && file.endsWith('.test.ts'));
}

export const suitesOf = (chosen: Package[]): string[] => chosen.flatMap((pkg) => testsIn(join(pkg.dir, 'test')));

const alone = (file: string): Job => ({ title: basename(file, '.test.ts'), files: [file] });

/** `backends` are the instruction sets of this machine, widest first. The longest jobs come first. */
export function quickJobs(backends: string[], isAll: boolean): Job[] {
  const [widest = 'wasm'] = backends;
  const sample = isAll ? packages : packages.filter(isInSample);
  const job = (title: string, chosen: Package[], depth: Depth, backend?: string): Job => ({
    title: `suites ${title}`,
    files: suitesOf(chosen),
    backend,
    depth: isAll ? 'whole' : depth,
  });
  return [
    job(`on ${widest}`, sample, 'whole', widest),
    ...['js', 'wasm'].filter((backend) => backend !== widest).map((backend) =>
      job(`on ${backend}`, packages, backend === 'js' ? 'sample' : 'kernels', backend)
    ),
    job(`on ${widest}, of the other routines`, packages.filter((pkg) => !sample.includes(pkg)), 'sample', widest),
    ...backends.slice(1).map((backend) => job(`on ${backend}`, sample, 'kernels', backend)),
    job('with the back end chosen by size', sample, 'kernels'),
    // The friendly packages make their own arrays, so for them this would repeat the run on WebAssembly.
    {
      ...job('on wasm, with arrays from allocate', sample.filter(({ isRoutine }) => isRoutine), 'kernels', 'wasm'),
      preload: join(ROOT, 'test/support/allocated.ts'),
    },
    ...testsIn(join(ROOT, 'test')).map(alone),
  ];
}

/** The slow tests that start first, the longest soonest, so that no core is left with one of them at the end. */
const LONGEST = ['docs', 'mutants', 'emulators', 'sanitizers', 'private-kernels', 'platforms', 'memory', 'threads'];

export function slowJobs(): Job[] {
  const rank = ({ title }: Job): number => (LONGEST.includes(title) ? LONGEST.indexOf(title) : LONGEST.length);
  return testsIn(join(ROOT, 'test/slow')).map(alone).sort((a, b) => rank(a) - rank(b));
}
