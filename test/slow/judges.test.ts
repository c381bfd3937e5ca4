import { createRequire } from 'node:module';
import { join } from 'node:path';
import test from 'tape';
import { loadBuilds } from '../../tools/bench/contenders.ts';
import { findCompiler } from '../../tools/build/compiler.ts';
import { routines } from '../../tools/lib/workspace.ts';
import { bind, buildBridge } from '../../tools/peers/native.ts';
import { installNpmPeers } from '../../tools/peers/npm.ts';
import { comparer, copyArguments, isNear } from '../../tools/testing/compare.ts';
import { project } from '../../tools/testing/project.ts';
import { testModule } from '../../tools/testing/samples.ts';

const dir = await project();
const peer = createRequire(join(await installNpmPeers(), 'index.js'));
await buildBridge(findCompiler());

// Loaded first, the reference BLAS is the one that LAPACK links to; and a search of LAPACK finds its symbols too.
bind('BLAS', 'dnrm2_', 'diai');
const fortran = (symbol, signature) => bind('LAPACK', symbol, signature);
const builds = Object.fromEntries(routines.map(({ name }) => [name, loadBuilds(dir, name)]));

for (const pkg of routines) {
  const { generate, reference, stdlib, tolerance = 0 } = await testModule(pkg, 'judges.ts');
  const same = (a, b) =>
    Object.is(a, b) || (tolerance > 0 && Number.isFinite(b) && isNear(a, b, tolerance / Number.EPSILON));
  const judges = {
    'reference BLAS and LAPACK': (...args) => reference(fortran, ...args),
    ...(stdlib && { stdlib: (...args) => stdlib(peer, ...args) }),
  };

  test(`${pkg.name}: random calls before independent judges`, (t) => {
    const calls = Array.from({ length: 500 }, generate);
    for (const [title, judge] of Object.entries(judges)) {
      for (const [build, fn] of Object.entries(builds[pkg.name])) {
        comparer(fn, judge, same)(t, `${build} and ${title}`, calls.map((args) => copyArguments(args)));
      }
    }
    t.end();
  });
}

// Where the judges are wrong, the definition decides.
test('the known differences', (t) => {
  for (const [build, dtrmv] of Object.entries(builds.dtrmv)) {
    const x = dtrmv('column-major', 'upper', 'no-transpose', 'non-unit', 2, Float64Array.of(1, 0, NaN, 1), 2,
      Float64Array.of(1, 0), 1);
    t.deepEqual([...x], [NaN, 0], `${build}: a zero hides no NaN`);
  }
  for (const [build, dlange] of Object.entries(builds.dlange)) {
    t.ok(isNear(dlange('column-major', 'frobenius', 2, 2, new Float64Array(4).fill(1.5e146), 2), 3e146),
      `${build}: a Frobenius norm across LAPACK's threshold`);
  }
  t.end();
});
