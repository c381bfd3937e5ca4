// Tests and properties of the friendly packages, which draw their input as they go. Each test and each case starts a
// stream of its own, so that one can be changed, or run alone, without changing the others.
import fc from 'fast-check';
import { randomFrom } from '../../common/random.ts';
import { TESTS_TYPESCRIPT, sampledRuns } from '../harness/depth.ts';
import type { Test } from '../oracles/compare.ts';

const SEED = Number(process.env.SEED ?? 20261);

let stream = randomFrom(SEED);

export const random = (): number => stream();
export const below = (n: number): number => Math.floor(n * stream());

const seedOf = (title: string): number =>
  [...title].reduce((hash, c) => Math.imul(hash, 31) + c.charCodeAt(0) | 0, SEED);

/** Every shape with a side of 0 or 1 comes first. */
const EDGES = [[0, 0], [0, 3], [3, 0], [1, 1], [1, 4], [4, 1]];

const side = fc.oneof(fc.integer({ min: 1, max: 10 }), fc.integer({ min: 1, max: 45 }));

/** Takes two sides, and gives `true` for each thing that it checks. */
type Property = (M: number, N: number) => unknown[];

interface Suite {
  test: Test;
  /** A test that reaches no kernel of its own, and so need not run on every instruction set. */
  testOfTypeScript: Test;
  property(title: string, holds: Property, runs?: number): void;
}

export function seededSuite(tape: Test, name: string): Suite {
  const test: Test = (title, body) =>
    tape(title, (t) => {
      stream = randomFrom(seedOf(title));
      return body(t);
    });

  function property(title: string, holds: Property, runs = 60): void {
    test(`${name}: ${title}`, (t) => {
      const check = (M: number, N: number, seed: number): void => {
        stream = randomFrom(seed);
        const fault = holds(M, N).findIndex((truth) => truth !== true);
        if (fault >= 0) throw new Error(`check ${fault} failed`);
      };
      const examples = EDGES.map(([M, N]): [number, number, number] => [M, N, seedOf(title) + M]);
      const options = { seed: seedOf(title), numRuns: sampledRuns(runs) + examples.length, examples };
      const { failed, counterexample, errorInstance } = fc.check(fc.property(side, side, fc.noShrink(fc.nat()), check),
        options);
      t.equal(failed ? `sides and seed ${counterexample}: ${errorInstance}` : '', '', `seed ${SEED}`);
      t.end();
    });
  }
  return { test, testOfTypeScript: TESTS_TYPESCRIPT ? test : () => {}, property };
}
