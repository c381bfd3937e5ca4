import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import test from 'tape';
import { budgetOf } from '../../tools/build/sizes.ts';
import { kit } from '../../tools/common/kit.ts';
import { attempt, run } from '../../tools/common/process.ts';
import { HOST, filesIn, routines, tarballOf, write } from '../../tools/common/workspace.ts';
import { chosenRoutines, isChosen } from '../../tools/testing/harness/chosen.ts';
import { nativeBackends } from '../../tools/testing/harness/backends.ts';
import { AS_USER, bundleIn, printed, project, scratch, script } from '../../tools/testing/harness/project.ts';
import { selfCheck } from '../../tools/testing/harness/samples.ts';

const [widest] = nativeBackends();
const dir = await project();
const bin = join(
  await kit('bundlers', { vite: '8.4.4', webpack: '5.114.1', 'webpack-cli': '6.0.1', browserify: '17.0.1' }),
  'node_modules/.bin',
);

const ENTRIES = { import: (id) => `import fn from '${id}';`, require: (id) => `const fn = require('${id}');` };

const FORMATS = [['cjs', 'app.cjs'], ['esm', 'app.mjs']];

/** Runs a bundle far from any node_modules. */
function runAlone(file, code) {
  const path = join(scratch(), 'out', file);
  write(path, code);
  return attempt(process.execPath, [path]).then(printed);
}

async function esbuild(contents, options) {
  const { outputFiles, warnings } = await build({
    stdin: { contents, resolveDir: dir },
    bundle: true,
    write: false,
    logLevel: 'silent',
    ...options,
  });
  if (warnings.length > 0) throw new Error(warnings[0].text);
  return outputFiles[0].text;
}

for (const pkg of routines) {
  test(`${pkg.name}: esbuild`, async (t) => {
    const id = `@strided/${pkg.name}`;
    const use = `${await selfCheck(pkg, 'fn')} console.log(fn.backend);`;
    const budgets = [budgetOf(pkg).browser, budgetOf(pkg).js];
    for (const [k, [from, backend]] of [[id, 'wasm'], [`${id}/js`, 'js']].entries()) {
      const small = await esbuild(`${ENTRIES.import(from)} console.log(fn);`, { minify: true });
      t.ok(gzipSync(small).length < budgets[k], `${from} for the browser: ${gzipSync(small).length} bytes gzipped`);
      t.doesNotMatch(small, /node:|process\.|require\(|__dirname|Buffer\.from/);
      // Every package has its sizes checked, and the chosen ones run in every form.
      for (const [entry, load] of isChosen(pkg) ? Object.entries(ENTRIES) : []) {
        t.equal(await runAlone('browser.cjs', await esbuild(load(from) + use, { minify: true })), backend);
        for (const [format, file] of FORMATS) {
          t.equal(await runAlone(file, await esbuild(load(from) + use, { platform: 'node', format })), backend,
            `${entry} ${from}, as ${format} for Node`);
        }
      }
    }
  });
}

test('a bundle for Node finds a binary that was brought along, but never in the working directory', async (t) => {
  const home = join(dir, 'node_modules/@strided/dtrmv');
  const prebuilds = join(home, 'prebuilds');
  const PLACES = {
    prebuilds: prebuilds,
    'out/prebuilds': prebuilds,
    'out/dtrmv.node': join(prebuilds, HOST, 'dtrmv.node'),
    'node_modules/@strided/dtrmv': home,
    '../node_modules/@strided/dtrmv': home,
  };
  for (const [format, file] of FORMATS) {
    const code = await esbuild("import fn from '@strided/dtrmv'; console.log(fn.backend);", {
      platform: 'node',
      format,
      minify: true,
    });
    for (const [place, source] of Object.entries(PLACES)) {
      const app = join(scratch(), 'app');
      const elsewhere = join(scratch(), file);
      for (const path of [join(app, 'out', file), elsewhere]) write(path, code);
      cpSync(source, join(app, place), { recursive: true });
      t.equal(printed(await attempt(process.execPath, [join(app, 'out', file)], { cwd: '/' })), widest,
        `${format}, ${place}`);
      t.equal(printed(await attempt(process.execPath, [elsewhere], { cwd: join(app, 'out') })), 'wasm',
        'not from another folder');
    }
  }
});

test("overrides gives a dependency our package in the place of stdlib's, also in a bundle for Node", async (t) => {
  const [base, name] = [scratch(), '@stdlib/blas-base-dtrmv'];
  const [app, dependency] = ['app', 'dependency'].map((folder) => join(base, folder));
  write(join(dependency, 'package.json'), { name: 'dependency', version: '1.0.0', dependencies: { [name]: '^0.0.1' } });
  write(join(dependency, 'index.js'), `module.exports = require('${name}');`);
  await run('npm', ['pack'], { cwd: dependency, env: AS_USER });
  const ours = tarballOf(routines.find((pkg) => pkg.name === 'dtrmv'));
  const dependencies = { dependency: 'file:../dependency/dependency-1.0.0.tgz', [name]: `file:${ours}` };
  write(join(app, 'package.json'), { private: true, dependencies, overrides: { [name]: `$${name}` } });
  await run('npm', ['install', '--offline', '--no-audit'], { cwd: app, env: AS_USER });

  const use = "console.log(require('dependency').backend);";
  t.equal(printed(await script(app, use)), widest);
  write(join(app, 'out/app.cjs'), await bundleIn(app, use, { platform: 'node', format: 'cjs' }));
  t.equal(printed(await attempt(process.execPath, [join(app, 'out/app.cjs')])), widest, 'bundled');
});

test('Browserify', async (t) => {
  for (
    const [from, backend] of [['@strided/dgesv', 'wasm'], ['@strided/dgesv/js', 'js'], ['@strided/zlacgv', 'wasm']]
  ) {
    write(join(dir, 'legacy.js'), `require('@strided/complex'); console.log(require('${from}').backend);`);
    const { stdout, stderr } = await attempt(join(bin, 'browserify'), ['legacy.js'], { cwd: dir });
    t.equal(stderr || await runAlone('app.cjs', stdout), backend, from);
  }
});

const checks = await Promise.all(chosenRoutines.map((pkg) => selfCheck(pkg, pkg.name)));
write(join(dir, 'src/index.js'),
  `${chosenRoutines.map(({ name }) => `import ${name} from '@strided/${name}';`).join('\n')}\n${
    checks.join('\n')
  }\nconsole.log(${chosenRoutines[0]?.name}.backend);`);
write(join(dir, 'index.html'), '<!doctype html><script type="module" src="/src/index.js"></script>');

// All the routines together pass the size at which Vite and webpack give advice.
write(join(dir, 'vite.config.mjs'), 'export default { build: { chunkSizeWarningLimit: 2000 } };');
const BUILDS = {
  'Vite, for the browser': ['vite', 'build', '--logLevel', 'warn', '--outDir'],
  'webpack, for the browser': ['webpack', '--mode', 'production', '--no-performance-hints', '--stats',
    'errors-warnings', '-o'],
  'webpack, for Node': ['webpack', '--mode', 'production', '--target', 'node', '--stats', 'errors-warnings', '-o'],
};

for (const [k, [title, [command, ...args]]] of Object.entries(BUILDS).entries()) {
  test(title, async (t) => {
    t.equal(printed(await attempt(join(bin, command), [...args, `out${k}`], { cwd: dir })),
      command === 'vite' ? '' : 'webpack compiled successfully', 'builds without a warning');
    const code = readFileSync(filesIn(join(dir, `out${k}`)).find((file) => file.endsWith('.js')), 'utf8');
    // Vite's preamble stops at once in a browser that has modulepreload.
    const page = 'globalThis.document = { createElement: () => ({ relList: { supports: () => true } }) };';
    t.equal(await runAlone('app.cjs', command === 'vite' ? page + code : code), 'wasm', 'runs');
  });
}
