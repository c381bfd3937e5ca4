// @strided/linalg as a user gets it: one tarball, and nothing else.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import test from 'tape';
import { PLATFORMS } from '../../tools/build/prebuilds.ts';
import { budgetOf, bundledSize, sizesOf } from '../../tools/build/sizes.ts';
import { CHROMIUM, launchChromium } from '../../tools/common/chromium.ts';
import { kit } from '../../tools/common/kit.ts';
import { attempt } from '../../tools/common/process.ts';
import { serve } from '../../tools/common/server.ts';
import { ROOT, filesIn, packages, readJson, write } from '../../tools/common/workspace.ts';
import { nativeBackends } from '../../tools/testing/harness/backends.ts';
import { blocksOf } from '../../tools/testing/harness/markdown.ts';
import { complaint, printed, project, script } from '../../tools/testing/harness/project.ts';

const [widest] = nativeBackends();
const pkg = packages.find(({ name }) => name === 'linalg');
const dir = await project([pkg]);

const needsOnlyLinalg = ({ language, code }) =>
  language === 'js' && code.match(/from '.*'|require\(/g)?.join() === "from '@strided/linalg'";
const jobs = [blocksOf(join(ROOT, 'README.md')).find(({ language }) => language === 'js'),
  ...blocksOf(join(ROOT, 'docs/jobs.md')).filter(needsOnlyLinalg)];

function bundle(contents, options) {
  return build({
    stdin: { contents, resolveDir: dir },
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
    ...options,
  });
}

test('it installs alone, and runs every job on the vector kernels', async (t) => {
  const manifest = readJson(join(dir, 'node_modules/@strided/linalg/package.json'));
  t.deepEqual(Object.keys({ ...manifest, ...manifest.scripts }).filter((key) => /dependencies|install/i.test(key)), []);
  t.ok(jobs.length >= 9, `${jobs.length} jobs`);
  // A forced back end throws if any add-on does not load.
  const env = { STRIDED_BACKEND: widest };
  for (const { code, prints } of jobs) t.equal(printed(await script(dir, code, { env })), prints);
  const use = 'console.log(linalg.solve([[2]], [6])[0]);';
  for (const id of ['@strided/linalg', '@strided/linalg/js']) {
    t.equal(printed(await script(dir, `const linalg = require('${id}'); ${use}`, { env })), '3', id);
  }
  const { outputFiles } = await bundle(`const linalg = require('@strided/linalg'); ${use}`, {
    platform: 'node',
    format: 'cjs',
  });
  write(join(dir, 'out/app.cjs'), outputFiles[0].text);
  t.equal(printed(await attempt(process.execPath, [join(dir, 'out/app.cjs')], { env })), '3', 'bundled for Node');
});

test('it runs every job in Chromium, on WebAssembly', { skip: !CHROMIUM }, async (t) => {
  const browser = await launchChromium();
  t.teardown(() => browser.close());
  const { url } = await serve(dir);
  const large = {
    code: "import { identity, svd } from '@strided/linalg'; console.log(svd(identity(99)).S[98], instances);",
    prints: '1 1',
  };
  write(join(dir, 'index.html'), `<!doctype html><script>
    var lines = [], instances = 0;
    console.log = (...parts) => lines.push(parts.join(' '));
    WebAssembly.Instance = class extends WebAssembly.Instance { count = instances++; };</script>`);
  for (const [k, { code, prints }] of [...jobs, large].entries()) {
    write(join(dir, `job${k}.js`), (await bundle(code)).outputFiles[0].text);
    const page = await browser.newPage();
    await page.goto(`${url}/index.html`);
    t.equal(await page.evaluate(`import('./job${k}.js').then(() => lines.join('\\n'))`), prints);
    await page.close();
  }
});

test('a bundle holds only the kernels that its imports use', async (t) => {
  const EXPECTED = {
    solve: [['dgecon', 'dgemm', 'dgeqrf', 'dgetrf', 'dgetrs', 'dlange', 'dorgqr'], ['multiply', 'norms', 'solve']],
    svd: [['dgesdd'], ['svd']],
    multiply: [['dgemm'], ['multiply']],
    transpose: [[], []],
  };
  for (const id of ['@strided/linalg', '@strided/linalg/js']) {
    for (const [name, [kernels, families]] of Object.entries(EXPECTED)) {
      const { text } = (await bundle(`export { ${name} } from '${id}';`)).outputFiles[0];
      t.deepEqual((text.match(/(?<=^ {2}name: ")d\w+/gm) ?? []).sort(), kernels, `${name} of ${id}`);
      const modules = text.match(/(?<=^var wasm\d* = \{ text: ).{9}/gm) ?? [];
      t.equal(modules.filter((start) => !start.startsWith('""')).length, id.endsWith('js') ? 0 : families.length,
        'modules');
    }
  }
});

test('it keeps to its budgets', async (t) => {
  const sizes = await sizesOf(pkg, dir);
  for (const [part, budget] of Object.entries(budgetOf(pkg))) {
    t.ok(sizes[part] <= budget, `${part}: ${sizes[part]} bytes`);
  }
  for (const [names, budget] of [['multiply', 25e3], ['solve, leastSquares, svd, pca', 105e3]]) {
    const bytes = await bundledSize('@strided/linalg', dir, names);
    t.ok(bytes <= budget, `${names}: ${bytes} bytes`);
  }
  const binaries = filesIn(join(dir, 'node_modules')).filter((file) => file.endsWith('.node'));
  t.equal(binaries.length, PLATFORMS.length, 'one add-on for each platform');
});

test('its types follow the kind of b', async (t) => {
  const source = `import { Matrix, leastSquares, lu, nearest, solve, type Neighbours } from '@strided/linalg';
    const A = [[1]];
    solve(A, [1]) satisfies Float64Array; solve(A, A) satisfies Matrix; lu(A).solve(new Matrix(1, 1)) satisfies Matrix;
    leastSquares(A, new Float32Array(1)).squaredResidual satisfies number;
    leastSquares(A, A).squaredResidual satisfies Float64Array;
    nearest([1], A, 1) satisfies Neighbours; nearest(A, A, 1) satisfies Neighbours[];
    // @ts-expect-error
    solve(A, A) satisfies Float64Array;`;
  for (const file of ['use.mts', 'use.cts']) write(join(dir, file), source);
  const tsc = [join(ROOT, 'node_modules/typescript/bin/tsc'), '--noEmit', '--strict', '--module', 'node16', 'use.mts',
    'use.cts'];
  t.equal(complaint(await attempt(process.execPath, tsc, { cwd: dir })), '');
});

test("it takes other libraries' matrices, and their views", async (t) => {
  const others = await kit('matrices', { 'ml-matrix': '6.15.1', ndarray: '1.0.19', '@stdlib/ndarray': '0.4.1' });
  const source = `
    const other = require('node:module').createRequire(${JSON.stringify(join(others, 'index.js'))});
    const { Matrix, MatrixTransposeView, wrap } = other('ml-matrix'), data = Float64Array.of(1, 3, 2, 4);
    const sources = [
      new Matrix([[1, 2], [3, 4]]), new MatrixTransposeView(new Matrix([[1, 3], [2, 4]])),
      wrap([1, 2, 3, 4], { rows: 2 }), other('ndarray')(data, [2, 2]).transpose(1, 0),
      other('@stdlib/ndarray/ctor')('float64', data, [2, 2], [1, 2], 0, 'column-major'),
    ];
    console.log(...new Set(sources.map((A) => require('@strided/linalg').matrix(A).data.join())));`;
  t.equal(printed(await script(dir, source)), '1,2,3,4');
});

test('nearest copies no Float32Array whole, and holds no table of all distances', async (t) => {
  for (const metric of ['euclidean', 'cosine']) {
    const source = `
      const { nearest } = require('@strided/linalg');
      const made = (rows) => ({ rows, columns: 100, data: new Float32Array(100 * rows).map(Math.random) });
      const points = made(300000), queries = made(100), before = process.memoryUsage.rss();
      nearest(queries, points, 5, { metric: '${metric}' });
      console.log(1024 * process.resourceUsage().maxRSS - before);`;
    const growth = Number(printed(await script(dir, source)));
    t.ok(growth < 60e6, `${metric}: ${growth} bytes, beside 120 MB of points`);
  }
  t.doesNotMatch(readFileSync(join(dir, 'node_modules/@strided/linalg/dist/js.mjs'), 'utf8'),
    /WebAssembly|browser\.mjs/);
});
