import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import test from 'tape';
import { kit } from '../../tools/lib/kit.ts';
import { attempt } from '../../tools/lib/process.ts';
import { filesIn, routines, write } from '../../tools/lib/workspace.ts';
import { nativeBackends } from '../../tools/testing/backends.ts';
import { printed, project, scratch } from '../../tools/testing/project.ts';
import { selfCheck } from '../../tools/testing/samples.ts';

const [widest] = nativeBackends();
const dir = await project();
const bin = join(await kit('bundlers', { vite: '8.4.4', webpack: '5.114.1', 'webpack-cli': '6.0.1' }),
  'node_modules/.bin');

const ENTRIES = { import: (id) => `import fn from '${id}';`, require: (id) => `const fn = require('${id}');` };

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
    const id = `@strided/${pkg.name}`, use = `${await selfCheck(pkg, 'fn')} console.log(fn.backend);`;
    for (const [entry, load] of Object.entries(ENTRIES)) {
      const small = await esbuild(`${load(id)} console.log(fn);`, { minify: true });
      t.ok(gzipSync(small).length < 2500, `${entry}, for the browser: ${gzipSync(small).length} bytes gzipped`);
      t.doesNotMatch(small, /node:|process|require|__dirname|Buffer\.from/);
      t.equal(await runAlone('browser.cjs', await esbuild(load(id) + use, { minify: true })), 'js');
      for (const [format, file] of [['cjs', 'app.cjs'], ['esm', 'app.mjs']]) {
        for (const from of [id, `${id}/js`]) {
          t.equal(await runAlone(file, await esbuild(load(from) + use, { platform: 'node', format })), 'js',
            `${entry} ${from}, as ${format} for Node`);
        }
      }
    }

    const app = scratch();
    write(join(app, 'out/app.cjs'), await esbuild(ENTRIES.import(id) + use, { platform: 'node' }));
    cpSync(join(dir, 'node_modules', id, 'prebuilds'), join(app, 'prebuilds'), { recursive: true });
    t.equal(printed(await attempt(process.execPath, [join(app, 'out/app.cjs')])), widest,
      'a CommonJS bundle finds a binary that was brought along');
  });
}

const checks = await Promise.all(routines.map((pkg) => selfCheck(pkg, pkg.name)));
write(join(dir, 'src/index.js'),
  `${routines.map(({ name }) => `import ${name} from '@strided/${name}';`).join('\n')}\n${
    checks.join('\n')
  }\nconsole.log(dtrmv.backend);`);
write(join(dir, 'index.html'), '<!doctype html><script type="module" src="/src/index.js"></script>');

const BUILDS = {
  'Vite, for the browser': ['vite', 'build', '--logLevel', 'warn', '--outDir'],
  'webpack, for the browser': ['webpack', '--mode', 'production', '--stats', 'errors-warnings', '-o'],
  'webpack, for Node': ['webpack', '--mode', 'production', '--target', 'node', '--stats', 'errors-warnings', '-o'],
};

for (const [k, [title, [command, ...args]]] of Object.entries(BUILDS).entries()) {
  test(title, async (t) => {
    t.equal(printed(await attempt(join(bin, command), [...args, `out${k}`], { cwd: dir })),
      command === 'vite' ? '' : 'webpack compiled successfully', 'builds without a warning');
    const code = readFileSync(filesIn(join(dir, `out${k}`)).find((file) => file.endsWith('.js')), 'utf8');
    // Vite's preamble stops at once in a browser that has modulepreload.
    const page = 'globalThis.document = { createElement: () => ({ relList: { supports: () => true } }) };';
    t.equal(await runAlone('app.cjs', command === 'vite' ? page + code : code), 'js', 'runs');
  });
}
