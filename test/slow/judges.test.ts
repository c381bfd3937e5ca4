import { createRequire } from 'node:module';
import { join } from 'node:path';
import test from 'tape';
import { loadBuilds } from '../../tools/bench/contenders.ts';
import { findCompiler } from '../../tools/build/compiler.ts';
import { routines } from '../../tools/common/workspace.ts';
import { bind, buildBridge } from '../../tools/peers/native.ts';
import { installNpmPeers } from '../../tools/peers/npm.ts';
import { copyArguments, describeCall, difference, runOn } from '../../tools/testing/oracles/compare.ts';
import { sizes } from '../../tools/testing/oracles/reference-lapack.ts';
import { chosenRoutines } from '../../tools/testing/harness/chosen.ts';
import { project } from '../../tools/testing/harness/project.ts';
import { testModule } from '../../tools/testing/harness/samples.ts';

const dir = await project();
const peer = createRequire(join(await installNpmPeers(), 'index.js'));
await buildBridge(findCompiler());

// Loaded first, the reference BLAS is the one that LAPACK links to; and a search of LAPACK finds its symbols too.
bind('BLAS', 'dnrm2_', 'diai');
const fortran = (symbol, signature) => bind('LAPACK', symbol, signature);
const builds = Object.fromEntries(routines.map(({ name }) => [name, loadBuilds(dir, name)]));

for (const pkg of chosenRoutines) {
  const { generate, compared, reference, stdlib, crossExamine, tolerance = 0, cancels } = await testModule(pkg,
    'judges.ts');
  const same = (a, b) =>
    Object.is(a, b)
    || (tolerance > 0 && Number.isFinite(b) && Math.abs(a - b) <= tolerance * Math.max(Math.abs(b), cancels ? 1 : 0));
  const judges = {
    'reference BLAS and LAPACK': (...args) => reference(fortran, ...args),
    ...(stdlib && { stdlib: (...args) => stdlib(peer, ...args) }),
  };

  test(`${pkg.name}: random calls before independent judges`, (t) => {
    const calls = Array.from({ length: cancels ? 120 : 500 }, () => generate(fortran));
    sizes.large = true;
    calls.push(generate(fortran), generate(fortran));
    sizes.large = false;
    for (const [title, judge] of Object.entries(judges)) {
      const runOf = (fn, given) => {
        const run = runOn(fn, copyArguments(given));
        return compared ? { args: compared(run.args), result: run.result } : run;
      };
      const expected = calls.map((args) => runOf(judge, args));
      for (const [build, fn] of Object.entries(builds[pkg.name])) {
        const faults = calls.flatMap((args, k) => {
          const fault = difference(runOf(fn, args), expected[k], same);
          return fault ? [`${describeCall(args)} ${fault}`] : [];
        });
        t.deepEqual(faults.slice(0, 3), [], `${build} and ${title}: ${calls.length} calls`);
      }
    }
    crossExamine?.(t, { fortran, require: peer, builds: builds[pkg.name], load: (name) => builds[name].strided });
    t.end();
  });
}
