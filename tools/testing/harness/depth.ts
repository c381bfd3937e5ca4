// How much of a suite runs. This uses nothing from Node, since the suites also run in a browser.

/**
 * `whole` is every case. `sample` is a part of the cases that come from one template, and none of the largest.
 * `kernels` also leaves out what TypeScript decides alone, for one more instruction set or machine.
 */
export type Depth = 'whole' | 'sample' | 'kernels';

const DEPTH = process.env.TEST_DEPTH ?? 'whole';

export const IS_WHOLE = DEPTH === 'whole';
export const TESTS_TYPESCRIPT = DEPTH !== 'kernels';

/** A sample has one in this many cases. */
const THINNING = 5;

/** Whether case k of a template runs. The golden ratio spreads a sample over the sizes and options of any period. */
export function isSampled(k: number): boolean {
  return IS_WHOLE || (k * (Math.sqrt(5) - 1) / 2) % 1 < 1 / THINNING;
}

/** How many of `runs` generated cases run. */
export function sampledRuns(runs: number): number {
  return IS_WHOLE ? runs : Math.ceil(runs / THINNING);
}

/** A test of one very large case, which a sample leaves out. */
export function largeTest<Body>(test: (title: string, body: Body) => void, title: string, body: Body): void {
  if (IS_WHOLE) test(title, body);
}
