// Many more of the hard matrices than the suites take.
import test from 'tape';
import { loadCopy } from '../../tools/bench/contenders.ts';
import { ROOT, selectRoutines } from '../../tools/common/workspace.ts';
import { IS_ALL, NAMED, isChosen } from '../../tools/testing/harness/chosen.ts';
import { nativeBackends } from '../../tools/testing/harness/backends.ts';
import { definitionOf } from '../../tools/testing/harness/samples.ts';
import { diceOf } from '../../tools/testing/inputs/dense-calls.ts';
import { RECTANGULAR, SYMMETRIC, UNSYMMETRIC } from '../../tools/testing/inputs/spectra.ts';
import { runOn } from '../../tools/testing/oracles/compare.ts';

const BACKENDS = [...nativeBackends(), 'wasm', 'js'];

/** A sample has one in so many of the matrices. */
const THINNING = 20;
const FIRST_SEED = 1e6 * Number(process.env.SEED ?? 0);

/** Each routine's kinds, and how many matrices it gets with orders in each range. */
const PLANS = {
  dsyevd: [SYMMETRIC, [[30_000, 1, 12], [3000, 21, 110], [50, 190, 260]]],
  dgesdd: [RECTANGULAR, [[30_000, 1, 12], [3000, 21, 90], [50, 190, 260]]],
  dgeev: [UNSYMMETRIC, [[1_000_000, 2, 8], [3000, 9, 40], [180, 120, 220]]],
};

for (const pkg of selectRoutines(Object.keys(PLANS)).filter((pkg) => !NAMED || isChosen(pkg))) {
  const { call, judge } = await definitionOf(pkg);
  const [kinds, ranges] = PLANS[pkg.name];
  const names = Object.keys(kinds);
  const builds = BACKENDS.map((STRIDED_BACKEND) => loadCopy(ROOT, `@strided/${pkg.name}`, { STRIDED_BACKEND }));

  test(`${pkg.name}: seeded matrices of every kind converge, with sound residuals`, (t) => {
    for (const [planned, least, most] of ranges) {
      const count = IS_ALL ? planned : Math.ceil(planned / THINNING);
      const faults = [];
      for (let seed = FIRST_SEED; seed < FIRST_SEED + count && faults.length < 5; seed++) {
        const dice = diceOf(seed, 'column-major');
        const order = () => least + Math.floor((dice.uniform() + 1) / 2 * (most - least + 1));
        const sizes = pkg.name === 'dgesdd' ? [order(), order()] : [order()];
        const before = call(dice, ...sizes, seed % names.length);
        const build = builds[Math.floor(seed / names.length) % builds.length];
        const fault = judge(runOn(build.ndarray, before.map((arg) => arg.slice?.() ?? arg)), before);
        if (fault) faults.push(`seed ${seed}, ${names[seed % names.length]}, ${sizes}, on ${build.backend}: ${fault}`);
      }
      t.deepEqual(faults, [], `${count} of order ${least} to ${most}`);
    }
    t.end();
  });
}
