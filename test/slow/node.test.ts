import { readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import test from 'tape';
import { attempt, run } from '../../tools/common/process.ts';
import { budgetOf } from '../../tools/build/sizes.ts';
import { HOST, filesIn, readJson, routines, tarballOf, write } from '../../tools/common/workspace.ts';
import { nativeBackends } from '../../tools/testing/harness/backends.ts';
import { chosenRoutines } from '../../tools/testing/harness/chosen.ts';
import { AS_USER, complaint, printed, project, scratch, script } from '../../tools/testing/harness/project.ts';
import { selfCheck } from '../../tools/testing/harness/samples.ts';
import { PRINT_BACKENDS } from '../../tools/testing/harness/bundled-suites.ts';

const [widest] = nativeBackends();

for (const pkg of chosenRoutines) {
  test(`${pkg.name}: installed alone`, async (t) => {
    const dir = await project([pkg]);
    const id = `@strided/${pkg.name}`;
    const home = join(dir, 'node_modules', id);
    const body = `${await selfCheck(pkg, 'fn')} console.log(fn.backend);`;
    const required = `const fn = require('${id}'); ${body}`;

    for (const env of [{}, { STRIDED_BACKEND: widest }]) {
      t.equal(printed(await script(dir, required, { env })), widest, 'require');
      t.equal(
        printed(
          await script(dir,
            `import fn, { ${pkg.name}, ndarray } from '${id}';
              if (fn === ${pkg.name} && ndarray === fn.ndarray) { ${body} }`, { env }),
        ),
        widest,
        'import',
      );
    }
    const workers = `const { Worker } = require('node:worker_threads');
      for (let k = 0; k < 3; k++) new Worker(${JSON.stringify(required)}, { eval: true }); ${required}`;
    t.equal(printed(await script(dir, workers, { env: { STRIDED_BACKEND: widest } })), Array(4).fill(widest).join('\n'),
      'in workers');
    t.equal(printed(await script(dir, required, { flags: ['--no-addons'] })), 'wasm', '--no-addons');

    const trace = printed(await script(dir, `require('${id}').ndarray();`));
    t.match(trace, /at refuse \(.*index\.cjs:\d{2,}:/, 'a stack trace has names and lines');

    const manifest = readJson(join(home, 'package.json'));
    t.deepEqual(
      Object.keys({ ...manifest, ...manifest.scripts }).filter((key) => /dependencies|install|prepare/i.test(key)),
      [],
      'no dependency or install script',
    );
    const bytes = filesIn(home).reduce((sum, file) => sum + statSync(file).size, 0);
    t.ok(bytes < budgetOf(pkg).installed, `${bytes} bytes installed`);
  });
}

test('a missing, truncated or foreign binary falls back quietly', async (t) => {
  const dir = await project();
  const binaryOf = (name, platform = HOST) =>
    join(dir, 'node_modules/@strided', name, 'prebuilds', platform, `${name}.node`);
  const file = binaryOf('dtrmv');
  const whole = readFileSync(file);
  const others = ['linux-x64', 'linux-arm64', 'darwin-arm64', 'win32-x64'].filter((platform) => platform !== HOST);
  const spoiled = {
    missing: undefined,
    ...Object.fromEntries(
      [0, 10, 64, 1000, 5000, whole.length >> 1, whole.length - 1].map((
        length,
      ) => [`cut to ${length} bytes`, whole.subarray(0, length)]),
    ),
    ...Object.fromEntries(others.map((platform) => [`for ${platform}`, readFileSync(binaryOf('dtrmv', platform))])),
    'of another routine': readFileSync(binaryOf('dlaset')),
    'of another version': Buffer.from(whole.toString('latin1').replace(/\d\+(?=[\da-f]{12}\0)/, 'x+'), 'latin1'),
    'full of text': Buffer.alloc(9000, 'text'),
  };
  const source = `const fn = require('@strided/dtrmv'); ${await selfCheck(routines.find((pkg) => pkg.name === 'dtrmv'),
    'fn')} console.log(fn.backend);`;
  for (const [title, content] of Object.entries(spoiled)) {
    if (content) write(file, content);
    else rmSync(file);
    t.equal(printed(await script(dir, source)), 'wasm', title);
    t.match(printed(await script(dir, source, { env: { STRIDED_BACKEND: widest } })),
      /dtrmv: STRIDED_BACKEND is '\w+', but the add-on did not load: [^]*folders:[^]*dtrmv.prebuilds/,
      'unless it is forced');
  }
});

test('npm ci with scripts allowed builds nothing', async (t) => {
  const dir = scratch();
  const env = { ...AS_USER, CC: 'false', CXX: 'false' };
  write(join(dir, 'package.json'), { private: true });
  await run('npm', ['install', ...routines.map(tarballOf)], { cwd: dir, env });
  t.equal(complaint(await attempt('npm', ['ci'], { cwd: dir, env })), '');
  t.deepEqual(filesIn(dir).filter((file) => file.slice(dir.length).includes('/build/')), []);
  t.equal(printed(await script(dir, PRINT_BACKENDS)), widest);
});
