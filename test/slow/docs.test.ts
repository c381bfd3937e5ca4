// Runs every code block in the docs as a reader would: a fresh clone in ../strided, and an empty project beside it.
// Then it tries the clone's commands on a machine with fewer tools. browser.test.ts runs the HTML blocks, and
// friendly.test.ts the scripts for a page.
import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { transform } from 'esbuild';
import test from 'tape';
import { attempt, run } from '../../tools/common/process.ts';
import { HOST, ROOT, routines, tarballOf, write } from '../../tools/common/workspace.ts';
import { IS_ALL } from '../../tools/testing/harness/chosen.ts';
import { nativeBackends } from '../../tools/testing/harness/backends.ts';
import { DOCUMENTS, blocksOf } from '../../tools/testing/harness/markdown.ts';
import { AS_USER, complaint, printed, scratch, script, snapshot } from '../../tools/testing/harness/project.ts';

const [widest] = nativeBackends();
const base = scratch();
const clone = await snapshot(join(base, 'strided'));
const env = { ...AS_USER, npm_config_nodedir: dirname(dirname(process.execPath)) };
const shell = (code, cwd, more) => attempt('bash', ['-e', '-c', code], { cwd, env: { ...env, ...more } });
const rowsOn = (backend, { stdout }) => stdout.split('\n').filter((line) => line.includes(`| ${backend} `)).length;

/** This run has just built every platform's binaries from the same source. The clone still checks their stamps. */
const REUSE_BINARIES = `(cd "${ROOT}" && tar -c .cache/objects/*-* packages/*/prebuilds) | tar -x`;

// In a sample, the clone starts with what this checkout installed and compiled, which is itself a fresh one in CI.
if (!IS_ALL) {
  await run('sh', ['-c', `(cd "${ROOT}" && tar -c node_modules .cache/objects/local .cache/objects/wasm) | tar -x`], {
    cwd: clone,
  });
}

/** A PATH like this one, without some commands. */
function pathWithout(pattern) {
  const bin = join(scratch(), 'bin');
  mkdirSync(bin);
  const seen = new Set();
  for (const dir of env.PATH.split(':').filter((dir) => existsSync(dir))) {
    for (const name of readdirSync(dir).filter((name) => !pattern.test(name) && !seen.has(name))) {
      seen.add(name);
      symlinkSync(join(dir, name), join(bin, name));
    }
  }
  return { PATH: bin };
}

for (const [k, file] of DOCUMENTS.entries()) {
  const blocks = blocksOf(file).filter((block) => block.language !== 'html' && block.place !== 'a page');
  if (blocks.length === 0) continue;

  test(relative(ROOT, file), async (t) => {
    const app = join(base, `app${k}`);
    write(join(app, 'package.json'), { private: true });
    for (const { language, code, prints } of blocks) {
      const title = code.split('\n')[0];
      // A block whose first line is a comment with a file name is saved under it, for a later command to use.
      const name = /^\/\/ ([\w.]+\.\w+)$/.exec(title)?.[1];
      if (name) write(join(app, name), code);
      if (language === 'js' && !name?.includes('.config.')) {
        t.equal(printed(await script(app, code)), prints, title);
      } else if (language === 'ts') {
        t.equal(printed(await script(app, (await transform(code, { loader: 'ts' })).code)), prints, title);
      } else if (/^npm test +#.*\n$/.test(code)) {
        // The whole of it is a step of .ci/run. A part of it runs in this clone, below.
        continue;
      } else if (language === 'sh') {
        const outcome = await shell(code.replace(/^npm run pack/m, `${REUSE_BINARIES}\n$&`),
          /^npm (start|test|run)/.test(code) ? clone : app,
          // The build needs a compiler, and neither Python nor make.
          code.startsWith('npm start') ? pathWithout(/^(python|make$)/) : {});
        t.equal(complaint(outcome), '', title);
        for (const [, line] of code.matchAll(/# => (.*)/g)) {
          t.ok(outcome.stdout.split('\n').includes(line), `prints ${line}`);
        }
        if (code.startsWith('npm start')) {
          t.equal(rowsOn(widest, outcome), routines.length, `a fresh clone runs every routine on ${widest}`);
        }
      } else {
        t.ok(name && blocks.some((other) => other.language === 'sh' && other.code.includes(name)),
          `a command uses the ${language} block ${title}`);
      }
    }
  });
}

test('without clang and lld', async (t) => {
  const tools = pathWithout(/clang|lld/);
  t.match(printed(await shell('npm run pack -- --release', clone, tools)), /A release needs clang and lld/);
  t.match(printed(await shell('npm run pack', clone, tools)), /hold only this machine's binary/);
  const files = await run('tar', ['-tzf', join(clone, 'tarballs', basename(tarballOf(routines[0])))]);
  t.deepEqual(files.match(/prebuilds.*/g), [`prebuilds/${HOST}/${routines[0].name}.node`]);
});

test('without a compiler', async (t) => {
  const tools = pathWithout(/^(cc|gcc|clang|g\+\+|c\+\+)/);
  const installed = await shell('npm install', clone, tools);
  t.equal(complaint(installed), '', 'npm install');

  const started = await shell('npm start', clone, tools);
  t.match(started.stderr, /No C compiler was found/);
  t.equal(rowsOn('wasm', started), routines.length, 'npm start runs on WebAssembly');

  const tested = await shell('npm test -- dgesv addon', clone, tools);
  t.equal(complaint(tested), '', 'so does npm test');
  t.match(tested.stdout, /only WebAssembly and TypeScript are tested[^]*\d+ passed, 0 failed, \d+ skipped\n$/);
  t.notEqual((await shell('npm test -- --strict shape', clone, tools)).status, 0, 'but CI would fail');
});
