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
  // On a busy machine, V8's background threads may still hold a dropped chunk after a collection.
  const bytes = Number(printed(await script(dir, source, { flags: ['--expose-gc', '--single-threaded'] })));
  t.ok(bytes >= 256 && bytes <= 1.3 * 256 + 24, `at most ${bytes} bytes for a vector of 256`);
});

const COUNT_MEMORIES = `
  const { Memory } = WebAssembly, sizes = [];
  WebAssembly.Memory = function (options) { sizes.push(65536 * options.initial); return new Memory(options); };
  const { VectorIndex } = require('@strided/search');
  const filled = (rows) => {
    const index = new VectorIndex({ dimensions: 384 });
    index.add({ dims: [rows, 384], data: new Float32Array(384 * rows).map((_, k) => k % 7) });
    return index;
  };`;
const onWebAssembly = async (source) =>
  printed(await script(dir, COUNT_MEMORIES + source, { env: { STRIDED_BACKEND: 'wasm' } }));

test('indexes leave a page its WebAssembly memories', async (t) => {
  const made = (count, rows) =>
    onWebAssembly(`const all = Array.from({ length: ${count} }, () => filled(${rows}));
      console.log(String(sizes.length), all.every((index) => index.search(index.get(3), 1).distances[0] === 0));`);
  t.equal(await made(124, 200), '1 true', 'small ones share the working memory');
  t.equal(await made(70, 2800), '65 true', 'and large ones take at most 64 more');
});

test('adding and removing at the end of a full chunk makes no new one each time', async (t) => {
  const source = `
    const index = filled(Math.floor(2 ** 27 / (4 * 384 + 16))), vector = new Float32Array(384);
    for (let k = 0; k < 50; k++) index.remove(index.add(vector));
    console.log(String(sizes.length), String(Math.round(Math.max(...sizes) / 1e7)));`;
  t.equal(await onWebAssembly(source), '3 21', 'and the largest memory has the 210 MB that the README states');
});

test('fuzzed bytes are refused under a cap on memory and time', async (t) => {
  const suite = await bundleTests(join(dir, 'bytes.cjs'), [join(pkg.dir, 'test/bytes.test.ts')]);
  // The cap is in kilobytes. With a claim that was believed, the refusal would name a lack of memory, and the test
  // fail.
  const command = `ulimit -d 400000 && exec "${process.execPath}" --max-old-space-size=64 "${suite}"`;
  assertPassed(t, await attempt('sh', ['-c', command], { cwd: dir, seconds: 120 }), 'the suite of the bytes');
});
