// Bundles a routine's trials with esbuild's defaults, and runs them in Chromium.
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { build } from 'esbuild';
import type { Browser } from '../common/chromium.ts';
import { serve } from '../common/server.ts';
import { ROOT, write, type Package } from '../common/workspace.ts';
import { casesOf, loadBenchmark } from './contenders.ts';
import { median } from './timing.ts';
import type { Row } from './results.ts';

const LIBRARIES = ['mathjs', 'ml-matrix', 'numpy-ts'];

export async function measureInChromium(browser: Browser, pkg: Package, project: string,
  peersDir: string): Promise<Row[]> {
  const { name } = pkg;
  const { trials } = await loadBenchmark(pkg);
  if (!trials.some((trial) => trial.section === 'chromium')) return [];
  const libraries = LIBRARIES.filter((id) =>
    trials.some((trial) => trial.section === 'chromium' && trial.comparisons.flat().includes(id))
  );
  const whole = pkg.isRoutine ? '' : '* as';
  const contents = `
    import ${whole} wasm from '@strided/${name}'; import ${whole} js from '@strided/${name}/js';
    import { allocate } from '@strided/memory';
    import benchmark from ${JSON.stringify(casesOf(pkg))};
    import * as runner from ${JSON.stringify(join(ROOT, 'tools/bench/page.ts'))};
    ${libraries.map((id, k) => `import * as library${k} from '${id}';`).join('')}
    const libraries = { ${libraries.map((id, k) => `'${id}': library${k}`)} };
    globalThis.run = (job) => runner[job]({ routine: '${name}', benchmark, wasm, js, allocate, libraries });`;
  const nodePaths = [join(peersDir, 'node_modules')];
  const outfile = join(project, `${name}.js`);
  // numpy-ts names Node's modules, for its files.
  await build({
    stdin: { contents, resolveDir: project },
    bundle: true,
    format: 'esm',
    nodePaths,
    outfile,
    external: ['node:*'],
    logLevel: 'error',
  });
  write(join(project, `${name}.html`),
    `<!doctype html><meta charset="utf-8"><script type="module" src="${name}.js"></script>`);

  const { url } = await serve(project);
  const inFreshPage = async <T>(job: string): Promise<T> => {
    const page = await browser.newPage();
    await page.goto(`${url}/${name}.html`);
    // The browser is still busy with a page that has just opened.
    await setTimeout(job === 'runTrials' ? 0 : 700);
    return page.evaluate<T>(`run('${job}')`).finally(() => page.close());
  };
  const rows = await inFreshPage<Row[]>('runTrials');
  if (name !== 'dgemm') return rows;

  const pages: number[][] = [];
  while (pages.length < 3) pages.push(await inFreshPage('firstAndLater'));
  const [ourTime, otherTime] = [0, 1].map((k) => median(pages.map((times) => times[k])));
  return [...rows, {
    routine: name,
    section: 'chromium',
    case: 'first call',
    group: '1,000',
    label: '1,000',
    ours: 'wasm',
    other: 'later calls',
    ourTime,
    otherTime,
    ratio: otherTime / ourTime,
  }];
}
