// Each friendly package as a user gets it: one tarball, and nothing else.
import { join } from 'node:path';
import test from 'tape';
import { PLATFORMS } from '../../tools/build/prebuilds.ts';
import { budgetOf, sizesOf } from '../../tools/build/sizes.ts';
import { CHROMIUM, launchChromium } from '../../tools/common/chromium.ts';
import { attempt } from '../../tools/common/process.ts';
import { serve } from '../../tools/common/server.ts';
import { ROOT, filesIn, friendly, readJson, write } from '../../tools/common/workspace.ts';
import { nativeBackends } from '../../tools/testing/harness/backends.ts';
import { isChosen } from '../../tools/testing/harness/chosen.ts';
import { blocksOf } from '../../tools/testing/harness/markdown.ts';
import { bundleIn, printed, project, script } from '../../tools/testing/harness/project.ts';

const [widest] = nativeBackends();

/** The fewest jobs that the docs have for each, and a call that is large enough for one kernel. It gives 1. */
const EXPECTED = {
  linalg: { count: 19, large: 'library.symmetricEigenvalues(library.identity(99))[98]' },
  sparse: {
    count: 9,
    large: `Math.round(library.solve(Array.from({ length: 99 }, (_, i) =>
      Array.from({ length: 99 }, (_, j) => (i === j ? 2 : 1))), new Float64Array(99).fill(100))[98])`,
  },
  search: {
    count: 3,
    large:
      `((index, data) => (index.add({ dims: [999, 99], data }), index.search(data.subarray(99, 198), 1).indices[0]))(
      new library.VectorIndex({ dimensions: 99 }), new Float32Array(999 * 99).map(Math.random))`,
  },
};

const withAll = await project(friendly);

for (const pkg of friendly.filter(isChosen)) {
  const id = `@strided/${pkg.name}`;
  const dir = await project([pkg]);
  const { count, large } = EXPECTED[pkg.name];
  const pages = [join(pkg.dir, 'README.md'),
    ...['README.md', 'docs/jobs.md', 'docs/sparse-jobs.md'].map((page) => join(ROOT, page))];
  /** A job that uses several friendly packages runs where they all are. */
  const dirOf = (code) => (code.match(/from '@strided\//g).length > 1 ? withAll : dir);
  const jobs = pages.flatMap(blocksOf)
    .filter(({ language, code }) => language === 'js' && code.includes(`from '${id}'`));

  test(`${pkg.name} installs alone, and runs every job on the vector kernels`, async (t) => {
    const manifest = readJson(join(dir, 'node_modules', id, 'package.json'));
    const keys = Object.keys({ ...manifest, ...manifest.scripts });
    t.deepEqual(keys.filter((key) => /dependencies|install/i.test(key)), []);
    t.ok(jobs.length >= count, `${jobs.length} jobs`);
    // A forced back end throws if the add-on does not load.
    const env = { STRIDED_BACKEND: widest };
    for (const { code, prints } of jobs.filter(({ place }) => place !== 'a page')) {
      t.equal(printed(await script(dirOf(code), code, { env })), prints);
    }
    const using = (from) => `const library = require('${from}'); console.log(${large} + ' ' + library.backend);`;
    t.equal(printed(await script(dir, using(id))), `1 ${widest}`);
    t.equal(printed(await script(dir, using(`${id}/js`), { env })), '1 js');
    write(join(dir, 'out/app.cjs'), await bundleIn(dir, using(id), { platform: 'node', format: 'cjs' }));
    t.equal(printed(await attempt(process.execPath, [join(dir, 'out/app.cjs')])), `1 ${widest}`, 'bundled for Node');
  });

  test(`${pkg.name} runs every job in Chromium, on WebAssembly`, { skip: !CHROMIUM }, async (t) => {
    const browser = await launchChromium();
    t.teardown(() => browser.close());
    const { url } = await serve(dir);
    const onKernel = {
      code: `import * as library from '${id}'; console.log(${large}, instances > 0, library.backend);`,
      prints: '1 true wasm',
    };
    write(join(dir, 'index.html'), `<!doctype html><script>
      var lines = [], instances = 0;
      console.log = (...parts) => lines.push(parts.join(' '));
      WebAssembly.Instance = class extends WebAssembly.Instance { count = instances++; };</script>`);
    for (const [k, { code, prints }] of [...jobs.filter(({ place }) => place !== 'Node'), onKernel].entries()) {
      write(join(dir, `job${k}.js`), await bundleIn(dirOf(code), code));
      const page = await browser.newPage();
      await page.goto(`${url}/index.html`);
      t.equal(await page.evaluate(`import('./job${k}.js').then(() => lines.join('\\n'))`), prints);
      await page.close();
    }
  });

  test(`${pkg.name} keeps to its budgets`, async (t) => {
    const sizes = await sizesOf(pkg, dir);
    for (const [part, budget] of Object.entries(budgetOf(pkg))) {
      t.ok(sizes[part] <= budget, `${part}: ${sizes[part]} bytes`);
    }
    const binaries = filesIn(join(dir, 'node_modules')).filter((file) => file.endsWith('.node'));
    t.equal(binaries.length, PLATFORMS.length, 'one add-on for each platform');
  });
}
