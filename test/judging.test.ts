// The checks that judge the routines must be able to fail.
import test from 'tape';
import { routines } from '../tools/common/workspace.ts';
import { copyArguments, isNear, nearlySame, runOn } from '../tools/testing/oracles/compare.ts';
import { diceOf } from '../tools/testing/inputs/dense-calls.ts';
import { definitionOf, requireBuilt } from '../tools/testing/harness/samples.ts';

test('nothing finite is near Infinity', (t) => {
  t.deepEqual([nearlySame(1, Infinity), nearlySame(Infinity, 1), isNear(1, Infinity)], [false, false, false]);
  t.end();
});

for (const pkg of routines) {
  const { call, judge, samples, traits } = await definitionOf(pkg);
  if (!call) continue;
  const { ndarray } = requireBuilt(`@strided/${pkg.name}/js`);
  const parameters = Object.keys(samples.ndarray());
  const results = traits.written.filter((name) => name !== 'IPIV' && !traits.unspecified?.includes(name));

  test(`${pkg.name}: a wrong value planted in any result is noticed`, (t) => {
    for (const name of results) {
      const place = parameters.indexOf(name);
      const offsetPlace = parameters.indexOf(`offset${name.toUpperCase()}`);
      const verdicts = [Infinity, -Infinity, NaN].flatMap((wrong) =>
        [1, 2, 3, 4, 5, 6, 7].flatMap((seed) => {
          const args = call(diceOf(seed, 'row-major'), 9, 9, 3);
          if (args[place] === null) return [];
          const before = copyArguments(args);
          const run = runOn(ndarray, args);
          // The first cell of a band is a corner that is no part of the result, and holds NaN.
          const first = args[offsetPlace];
          const isCorner = Number.isNaN(args[place][first]);
          const changed = args[place].findIndex((value, k) => !Object.is(value, before[place][k]));
          args[place][isCorner ? changed : first] = wrong;
          return [judge(run, before)];
        })
      );
      t.ok(verdicts.length > 0 && verdicts.every(Boolean), `${name}, ${verdicts.length} times`);
    }
    t.end();
  });
}
