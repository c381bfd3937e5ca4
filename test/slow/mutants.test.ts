// The sample is a seeded share of the faults of its packages, and all those of a package that the last commits changed.
import test from 'tape';
import { attempt } from '../../tools/common/process.ts';
import { randomFrom } from '../../tools/common/random.ts';
import { withKernels } from '../../tools/common/workspace.ts';
import { IS_ALL, NAMED, isChosen } from '../../tools/testing/harness/chosen.ts';
import { controlsOf, isCaught } from '../../tools/testing/harness/mutate.ts';
import { testModule } from '../../tools/testing/harness/samples.ts';

const LAST_COMMITS = 3;

/** The share is one in so many. */
const THINNING = 6;

// A shallow clone has no such commits, and then no package counts as changed.
const { stdout: changed } = await attempt('git', ['diff', '--name-only', `HEAD~${LAST_COMMITS}`]);
const isChanged = ({ name }) => new RegExp(`^packages/${name}/(lib|src|include|test)/`, 'm').test(changed);
const random = randomFrom(Number(process.env.SEED ?? 20261));

for (const pkg of withKernels.filter((pkg) => isChosen(pkg) || (!NAMED && isChanged(pkg)))) {
  const { default: all } = await testModule(pkg, 'mutants.ts');
  const first = Math.floor(random() * Math.min(THINNING, all.length));
  const mutants = IS_ALL || NAMED || isChanged(pkg) ? all : all.filter((_, k) => k % THINNING === first);

  test(`${pkg.name}: the tests catch ${mutants.length} of its ${all.length} deliberate faults`, async (t) => {
    for (const control of controlsOf(mutants)) t.equal(await isCaught(pkg, control), false, control[0]);
    for (const mutant of mutants) t.ok(await isCaught(pkg, mutant), `${mutant[0]} (${mutant[1].split('/').at(-1)})`);
  });
}
