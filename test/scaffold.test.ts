import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'tape';
import { attempt } from '../tools/common/process.ts';
import { ROOT, readJson } from '../tools/common/workspace.ts';
import { filesOf } from '../tools/scaffold/files.ts';
import { printed } from '../tools/testing/harness/project.ts';

const EXAMPLE = join(ROOT, 'tools/scaffold/example.json');
const HAND_WRITTEN = /base|run\.h|README/;

const bare = (text) => text.replace(/^import [^;]*;/gm, '').replace(/^ \*|[\s,]/gm, '');

test("the example description gives dgeqrf's own files, but for their layout, its kernels and its prose", (t) => {
  const files = Object.entries(filesOf(readJson(EXAMPLE))).filter(([path]) => !HAND_WRITTEN.test(path));
  t.equal(files.length, 11);
  for (const [path, text] of files) {
    t.equal(bare(text), bare(readFileSync(join(ROOT, 'packages/dgeqrf', path), 'utf8')), path);
  }
  t.end();
});

test('so does a routine on vectors alone', (t) => {
  const x = { name: 'x', kind: 'vector', rows: 'N', use: 'READ', doc: 'the vector', example: [2, 3, 6] };
  const files = filesOf({
    name: 'dnrm2',
    summary: 'Computes the Euclidean length of a vector, without overflow or underflow on the way.',
    returns: 'the length, or 0 if `N <= 0`',
    parameters: [{ name: 'N', kind: 'size', doc: 'number of elements', example: 3 }, x],
    prints: '7',
  });
  for (const [path, text] of Object.entries(files).filter(([path]) => !HAND_WRITTEN.test(path))) {
    t.equal(bare(text), bare(readFileSync(join(ROOT, 'packages/dnrm2', path), 'utf8')), path);
  }
  t.end();
});

test('npm run new overwrites nothing', async (t) => {
  const outcome = await attempt(process.execPath, ['--import', 'tsx', 'tools/commands/new.ts', EXAMPLE]);
  t.match(printed(outcome), /packages\/dgeqrf exists already/);
});
