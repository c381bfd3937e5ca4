// Another thread may spoil a result, but a call must end, and must stay within its views.
import { join } from 'node:path';
import test from 'tape';
import { attempt } from '../../tools/common/process.ts';
import { ROOT } from '../../tools/common/workspace.ts';
import { nativeBackends } from '../../tools/testing/harness/backends.ts';
import { printed } from '../../tools/testing/harness/project.ts';

const [widest] = nativeBackends();

for (const backend of [widest, 'wasm', 'js']) {
  test(`a worker writes NaN, Infinity and wild pivots into the arrays of every routine, on ${backend}`, async (t) => {
    const args = ['--import', 'tsx', join(ROOT, 'test/support/racing.ts')];
    const outcome = await attempt(process.execPath, args, { env: { STRIDED_BACKEND: backend }, seconds: 300 });
    t.equal(printed(outcome), 'every call ended, and some met a write');
  });
}
