// Which packages the slow tests try. `npm run test:all` tries them all, and `.ci/run` a sample.
import { packages, type Package } from '../../common/workspace.ts';
import type { Depth } from './depth.ts';

/** Whether this run has the whole breadth. */
export const IS_ALL = process.env.TEST_TIER === 'all';

/** The depth of a suite that runs once more, on another machine, runtime or build. */
export const REPEATED: Depth = IS_ALL ? 'whole' : 'kernels';

export const CORE = ['deuclidean', 'dtrmv', 'iladlr', 'dlartv', 'dlange', 'zlacgv', 'dlaset'];

/**
 * A solver with pivots, a routine of floats, and a decomposition. test/shape.test.ts holds the others to their shape.
 */
const ONE_OF_EACH_KIND = ['dgesv', 'sgemm', 'dsyevd'];

export function isInSample({ name, isRoutine }: Package): boolean {
  return !isRoutine || CORE.includes(name) || ONE_OF_EACH_KIND.includes(name);
}

/** Those that were named, as in `npm run test:all -- dgesv`. */
export const NAMED = process.env.TESTED_PACKAGES?.split(',');

export function isChosen(pkg: Package): boolean {
  return NAMED ? NAMED.includes(pkg.name) : IS_ALL || isInSample(pkg);
}

export const chosenPackages = packages.filter(isChosen);
export const chosenRoutines = chosenPackages.filter(({ isRoutine }) => isRoutine);

/** All of some cases in the whole breadth, and otherwise the first `count`. */
export function firstOrAll<T>(cases: T[], count = 1): T[] {
  return IS_ALL ? cases : cases.slice(0, count);
}
