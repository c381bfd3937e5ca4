import test from 'tape';
import { routines } from '../../tools/lib/workspace.ts';
import { nativeBackends } from '../../tools/testing/backends.ts';
import { isCaught } from '../../tools/testing/mutate.ts';
import { testModule } from '../../tools/testing/samples.ts';

for (const pkg of routines) {
  const { default: mutants } = await testModule(pkg, 'mutants.ts');

  test(`${pkg.name}: the tests catch each deliberate fault`, async (t) => {
    for (const file of ['src/kernel.h', 'lib/base.ts']) t.equal(await isCaught(pkg, ['', file, '', '']), false, `${file} passes unchanged`);
    for (const mutant of mutants) {
      const [fault, file, , , backend] = mutant, title = `${fault} (${file.split('/').at(-1)})`;
      if (backend && !nativeBackends().includes(backend)) t.skip(`${title}: this CPU has no ${backend}`);
      else t.ok(await isCaught(pkg, mutant), title);
    }
  });
}
