import { cpSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import test from 'tape';
import { kit } from '../../tools/lib/kit.ts';
import { onPath } from '../../tools/lib/process.ts';
import { ROOT, packages, routines, write } from '../../tools/lib/workspace.ts';
import { DOCUMENTS, blocksOf } from '../../tools/testing/markdown.ts';
import { project } from '../../tools/testing/project.ts';
import { selfCheck } from '../../tools/testing/samples.ts';
import { serve } from '../../tools/testing/server.ts';
import { assertPassed, bundleTests } from '../../tools/testing/suites.ts';

// All but the first are the Node built-ins that tape needs.
const tools = await kit('browser', {
  'playwright-core': '1.66.1',
  'stream-browserify': '3.0.0',
  'path-browserify': '1.0.1',
  events: '3.3.0',
  process: '0.11.10',
  buffer: '6.0.3',
});
const require = createRequire(join(tools, 'index.js'));
const dir = await project();
const url = await serve(dir);
const browser = await require('playwright-core').chromium.launch({
  executablePath: process.env.CHROMIUM ?? onPath('chromium') ?? onPath('google-chrome'),
  args: ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'],
});

let pages = 0;

/** Opens a page, and collects its console and its errors. */
async function open(path) {
  const page = await browser.newPage(), lines = [];
  page.on('console', (message) => lines.push(message.text()));
  page.on('pageerror', (error) => lines.push(String(error)));
  await page.goto(`${url}/${path}`);
  return { page, lines };
}

function openHtml(html) {
  write(join(dir, `page${++pages}.html`), `<!doctype html><meta charset="utf-8">${html}`);
  return open(`page${pages}.html`);
}

test('the example page', async (t) => {
  cpSync(join(ROOT, 'examples/browser'), join(dir, 'examples/browser'), { recursive: true });
  symlinkSync('node_modules/@strided', join(dir, 'packages'));
  const { page, lines } = await open('examples/browser/index.html');
  await page.click('button');
  await page.waitForSelector('button:enabled');
  const rows = await page.$$eval('tbody tr',
    (found) => found.map((row) => [...row.cells].map((cell) => cell.textContent)));
  t.deepEqual(Object.fromEntries(rows.map(([name, , result]) => [name, Number(result)])), {
    deuclidean: 2000,
    dlange: 3000,
    dlartv: 2,
    dlaset: 7,
    dtrmv: 1000,
    iladlr: 9,
    zlacgv: -4,
  });
  t.ok(rows.every((row) => /^\d+\.\d ms$/.test(row[3])), 'shows timings');
  t.deepEqual(lines, [], 'without errors');
});

test('the UMD builds, from a script tag and through AMD as Observable loads them', async (t) => {
  const tags = packages.map(({ name }) => `<script src="node_modules/@strided/${name}/dist/${name}.umd.js"></script>`)
    .join('');
  const global = await openHtml(tags);
  const amd = await openHtml(
    `<script>loaded = []; define = (_, factory) => loaded.push(factory()); define.amd = {};</script>${tags}`,
  );
  for (const pkg of routines) {
    t.equal(await global.page.evaluate(`${await selfCheck(pkg, pkg.name)} ${pkg.name}.backend`), 'js', pkg.name);
    t.equal(await amd.page.evaluate(`${await selfCheck(pkg, `loaded[${packages.indexOf(pkg)}]`)} typeof ${pkg.name}`),
      'undefined');
  }
  t.equal(await global.page.evaluate('String(zlacgv(1, new complex.Complex128Array([1, 2]), 1))'), '1 - 2i');
});

test('the suites', async (t) => {
  write(join(tools, 'globals.js'),
    "export { default as process } from 'process/browser.js'; export { Buffer } from 'buffer';");
  write(join(tools, 'empty.cjs'), '');
  await bundleTests(join(dir, 'suites.js'), undefined, {
    platform: 'browser',
    nodePaths: [join(tools, 'node_modules')],
    format: 'esm',
    inject: [join(tools, 'globals.js')],
    define: { global: 'globalThis', __dirname: '"/"' },
    alias: {
      stream: require.resolve('stream-browserify'),
      path: require.resolve('path-browserify'),
      fs: join(tools, 'empty.cjs'),
    },
  });
  const imports = Object.fromEntries(
    packages.map(({ name }) => [`@strided/${name}`, `./node_modules/@strided/${name}/dist/js.mjs`]),
  );
  const { page, lines } = await openHtml(
    `<script type="importmap">${JSON.stringify({ imports })}</script><script type="module" src="suites.js"></script>`,
  );
  for (let waited = 0; waited < 300 && !lines.some((line) => /^# (ok|fail)|^\w*Error/.test(line)); waited++) {
    await page.waitForTimeout(1000);
  }
  assertPassed(t, { status: 0, stdout: lines.join('\n'), stderr: lines.at(-1) }, `Chromium ${browser.version()}`);
});

test('the HTML in the docs', async (t) => {
  const blocks = DOCUMENTS.flatMap(blocksOf).filter((block) => block.language === 'html');
  t.ok(blocks.length > 0);
  for (const { code, prints } of blocks) t.equal((await openHtml(code)).lines.join('\n'), prints);
});

test.onFinish(() => browser.close());
