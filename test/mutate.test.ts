import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'tape';
import { withKernels } from '../tools/common/workspace.ts';
import { mutated } from '../tools/testing/harness/mutate.ts';
import { testModule } from '../tools/testing/harness/samples.ts';

test('a deliberate fault finds its place however the source is formatted', async (t) => {
  t.equal(mutated('f(\n  a,\n  b+1,\n);', 'f(a, b + 1)', 'g()'), 'g();');
  t.throws(() => mutated('f(a, b)', 'f(a, c)', ''), /no longer holds/);
  for (const pkg of withKernels) {
    const { default: mutants } = await testModule(pkg, 'mutants.ts');
    t.doesNotThrow(
      () => mutants.forEach(([, file, from, to]) => mutated(readFileSync(join(pkg.dir, file), 'utf8'), from, to)),
      pkg.name,
    );
  }
});
