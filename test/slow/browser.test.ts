import { cpSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import test from 'tape';
import { launchChromium } from '../../tools/common/chromium.ts';
import { kit } from '../../tools/common/kit.ts';
import { ROOT, packages, routines, write } from '../../tools/common/workspace.ts';
import { suitesOf } from '../../tools/testing/harness/jobs.ts';
import { chosenPackages, chosenRoutines } from '../../tools/testing/harness/chosen.ts';
import { DOCUMENTS, blocksOf } from '../../tools/testing/harness/markdown.ts';
import { project } from '../../tools/testing/harness/project.ts';
import { selfCheck } from '../../tools/testing/harness/samples.ts';
import { serve } from '../../tools/common/server.ts';
import { assertPassed, bundleTests, portableTestsOf } from '../../tools/testing/harness/bundled-suites.ts';

// The Node built-ins that tape needs.
const tools = await kit('browser', {
  'stream-browserify': '3.0.0',
  'path-browserify': '1.0.1',
  events: '3.3.0',
  process: '0.11.10',
  buffer: '6.0.3',
});
const require = createRequire(join(tools, 'index.js'));
const dir = await project();
const { url } = await serve(dir);
const browser = await launchChromium();

let pages = 0;

/** Opens a page, and collects its console and its errors. */
async function open(path) {
  const page = await browser.newPage();
  const lines = [];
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
  await page.waitForSelector('#run:enabled');
  await page.selectOption('select', '200');
  await page.click('#run');
  await page.waitForSelector('#run:enabled');
  t.equal((await page.$$eval('.bar', (bars) => bars.filter((bar) => /\d ms/.test(bar.textContent)))).length, 6,
    'three jobs on two back ends');
  const errors = await page.$$eval('.error', (cells) => cells.map((cell) => Number(cell.textContent)));
  t.ok(errors.length === 3 && errors.every((error) => error < 1e-9), `with errors of ${errors}`);
  t.ok(await page.$eval('#curve', (curve) => curve.getTotalLength() > 500), 'draws the fit');
  t.match(await page.textContent('#status'), /wasm/);
  const errorAt = async (k) => {
    await page.fill('#rank', String(k));
    return page.$$eval('.pictures canvas', (canvases) => {
      const [a, b] = canvases.map((canvas) => {
        const copy = new OffscreenCanvas(360, 240).getContext('2d');
        copy.drawImage(canvas, 0, 0);
        return copy.getImageData(0, 0, 360, 240).data;
      });
      return a.reduce((sum, value, at) => sum + Math.abs(value - b[at]), 0) / a.length;
    });
  };
  const [rough, fine] = [await errorAt(2), await errorAt(80)];
  t.ok(fine < 2 && rough > 4 * fine, `the picture sharpens with the slider: ${rough}, ${fine}`);
  const pitchOf = async (mode) => {
    await page.click(`#modes button:nth-child(${mode})`);
    return Number(/at ([\d.]+) times/.exec(await page.getAttribute('#plate', 'aria-label'))[1]);
  };
  const pitches = [await pitchOf(1), await pitchOf(2), await pitchOf(12)];
  t.ok(pitches[0] === 1 && pitches[1] > 1.5 && pitches[2] > pitches[1], `the plate's modes rise in pitch: ${pitches}`);
  t.match(await page.textContent('#plate-status'), /12 modes of 2\d,\d+ unknowns took \d+ ms/);
  await page.setViewportSize({ width: 360, height: 700 });
  t.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, "it fits a phone's width");
  t.deepEqual(lines, [], 'without errors');
});

test('a Content Security Policy without wasm-unsafe-eval', async (t) => {
  write(join(dir, 'strict.js'), `import dgemm from './node_modules/@strided/dgemm/dist/browser.mjs';
    const n = 60, A = new Float64Array(n * n).fill(1), C = A.slice();
    dgemm('row-major', 'no-transpose', 'transpose', n, n, n, 1, A, n, A, n, 0, C, n);
    console.log(C[7], dgemm.backend);`);
  for (const [more, backend] of [['', 'js'], ["'wasm-unsafe-eval'", 'wasm']]) {
    const policy = `<meta http-equiv="Content-Security-Policy" content="script-src 'self' ${more}">`;
    t.deepEqual((await openHtml(`${policy}<script type="module" src="strict.js"></script>`)).lines, [`60 ${backend}`]);
  }
});

test('the UMD builds, from a script tag and through AMD as Observable loads them', async (t) => {
  const tags = packages.map(({ name }) => `<script src="node_modules/@strided/${name}/dist/${name}.umd.js"></script>`)
    .join('');
  const global = await openHtml(tags);
  const amd = await openHtml(
    `<script>loaded = []; define = (_, factory) => loaded.push(factory()); define.amd = {};</script>${tags}`,
  );
  for (const pkg of routines) {
    t.equal(await global.page.evaluate(`${await selfCheck(pkg, pkg.name)} ${pkg.name}.backend`), 'wasm', pkg.name);
    t.equal(await amd.page.evaluate(`${await selfCheck(pkg, `loaded[${packages.indexOf(pkg)}]`)} typeof ${pkg.name}`),
      'undefined');
  }
  t.equal(await global.page.evaluate('String(zlacgv(1, new complex.Complex128Array([1, 2]), 1))'), '1 - 2i');
});

write(join(tools, 'globals.js'),
  "export { default as process } from 'process/browser.js'; export { Buffer } from 'buffer';");
write(join(tools, 'empty.cjs'), '');
const RUNS = {
  'the default build': ['browser', suitesOf(chosenPackages)],
  'arrays from allocate': ['browser', [join(ROOT, 'test/support/allocated.ts'), ...suitesOf(chosenRoutines)]],
  '/js': ['js', chosenPackages.flatMap(portableTestsOf)],
};

for (const [title, [entry, files]] of Object.entries(RUNS)) {
  test(`the suites, on ${title}`, async (t) => {
    await bundleTests(join(dir, 'suites.js'), files, {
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
    const imports = Object.fromEntries(packages.flatMap(({ name }) => [
      [`@strided/${name}`, `./node_modules/@strided/${name}/dist/${entry}.mjs`],
      [`@strided/${name}/js`, `./node_modules/@strided/${name}/dist/js.mjs`],
    ]));
    const { page, lines } = await openHtml(
      `<script type="importmap">${JSON.stringify({ imports })}</script><script type="module" src="suites.js"></script>`,
    );
    for (let waited = 0; waited < 2400 && !lines.some((line) => /^# (ok|fail)|^\w*Error/.test(line)); waited++) {
      await page.waitForTimeout(250);
    }
    assertPassed(t, { status: 0, stdout: lines.join('\n'), stderr: lines.at(-1) }, `Chromium ${browser.version()}`);
    await page.close();
  });
}

test('the HTML in the docs', async (t) => {
  const blocks = DOCUMENTS.flatMap(blocksOf).filter((block) => block.language === 'html');
  t.ok(blocks.length > 0);
  for (const { code, prints } of blocks) t.equal((await openHtml(code)).lines.join('\n'), prints);
});

test.onFinish(() => browser.close());
