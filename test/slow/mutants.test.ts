import test from 'tape';
import { withKernels } from '../../tools/common/workspace.ts';
import { isChosen } from '../../tools/testing/harness/chosen.ts';
import { controlsOf, isCaught } from '../../tools/testing/harness/mutate.ts';
import { testModule } from '../../tools/testing/harness/samples.ts';

for (const pkg of withKernels.filter(isChosen)) {
  const { default: mutants } = await testModule(pkg, 'mutants.ts');

  test(`${pkg.name}: the tests catch each deliberate fault`, async (t) => {
    for (const control of controlsOf(mutants)) t.equal(await isCaught(pkg, control), false, control[0]);
    for (const mutant of mutants) t.ok(await isCaught(pkg, mutant), `${mutant[0]} (${mutant[1].split('/').at(-1)})`);
  });
}
