// The memory of @strided/search, as a user gets it.
import { join } from 'node:path';
import test from 'tape';
import { attempt } from '../../tools/common/process.ts';
import { packages } from '../../tools/common/workspace.ts';
import { assertPassed, bundleTests } from '../../tools/testing/harness/bundled-suites.ts';
import { printed, project, script } from '../../tools/testing/harness/project.ts';

const pkg = packages.find(({ name }) => name === 'search');
const dir = await project([pkg]);

test('an index takes little more than its floats, and gives back the room of removed vectors', async (t) => {
  const source = `
    const { VectorIndex } = require('@strided/search');
    const held = () => (gc(), gc(), process.memoryUsage().arrayBuffers);
    const index = new VectorIndex({ dimensions: 64 }), vector = new Float32Array(64).fill(1), before = held();
    let worst = 0;
    const look = () => worst = Math.max(worst, (held() - before) / index.size);
    for (let id = 0; id < 300000; id++) if (index.add(vector) % 17000 === 16999) look();
    for (let id = 0; id < 300000; id++) if (id % 10 > 0 && index.remove(id) && id % 17000 === 16999) look();
    console.log(String(worst));`;
  const bytes = Number(printed(await script(dir, source, { flags: ['--expose-gc'] })));
  t.ok(bytes >= 256 && bytes <= 1.3 * 256 + 24, `at most ${bytes} bytes for a vector of 256`);
});

test('fuzzed bytes are refused under a cap on memory and time', async (t) => {
  const suite = await bundleTests(join(dir, 'bytes.cjs'), [join(pkg.dir, 'test/bytes.test.ts')]);
  // The cap is in kilobytes. With a claim that was believed, the refusal would name a lack of memory, and the test
  // fail.
  const command = `ulimit -d 400000 && exec "${process.execPath}" --max-old-space-size=64 "${suite}"`;
  assertPassed(t, await attempt('sh', ['-c', command], { cwd: dir, seconds: 120 }), 'the suite of the bytes');
});
