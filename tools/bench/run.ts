// Packs and installs the tarballs, and measures each section of each routine in turn.
import { join } from 'node:path';
import { findCompiler } from '../build/compiler.ts';
import { sizesOf } from '../build/sizes.ts';
import { packAll } from '../build/tarballs.ts';
import { CHROMIUM, launchChromium } from '../common/chromium.ts';
import { installTarballs } from '../common/kit.ts';
import { CACHE, packages, type Package } from '../common/workspace.ts';
import { buildBridge } from '../peers/native.ts';
import { installNpmPeers } from '../peers/npm.ts';
import type { Section } from './cases.ts';
import { measureInChromium } from './in-chromium.ts';
import { loadBenchmark } from './contenders.ts';
import { measureContention } from './contention.ts';
import { installCommit } from './earlier-commit.ts';
import { measureJobs } from './jobs/measure-jobs.ts';
import { measureLoad } from './load-time.ts';
import { describeMachine, measurePeak } from './machine.ts';
import { measureSection } from './processes.ts';
import type { Results, Row } from './results.ts';

export async function runBenchmark(chosen: Package[], sections: Section[], against?: string,
  job?: string): Promise<Results> {
  // Each library chooses its own kernel.
  for (const name of ['OPENBLAS_CORETYPE', 'OPENBLAS_L2_SIZE', 'STRIDED_BACKEND', 'STRIDED_THREADS']) {
    delete process.env[name];
  }
  Object.assign(process.env, { OPENBLAS_NUM_THREADS: '1', BLIS_NUM_THREADS: '1', OMP_NUM_THREADS: '1' });
  // MKL's threads would spin for longer than the pause between batches.
  process.env.KMP_BLOCKTIME = '20';

  console.error('Packing and installing the tarballs...');
  const binaries = await packAll();
  const project = await installTarballs(join(CACHE, 'bench'));
  const peersDir = await installNpmPeers();
  const earlier = against ? await installCommit(against) : '';
  const compiler = findCompiler();
  if (compiler) await buildBridge(compiler);
  const peak = measurePeak();
  const machine = await describeMachine(project, binaries, 'dgemm', peak);
  const rows: Row[] = [];

  for (const pkg of chosen) {
    console.error(`Measuring ${pkg.name}...`);
    const { trials } = await loadBenchmark(pkg);
    for (const section of sections) {
      if (section === 'jobs') rows.push(...await measureJobs(pkg, { project, earlier, peersDir }, job));
      if (section === 'load') rows.push(await measureLoad(pkg.name, project, peersDir));
      const hasTrials = section === 'types' ? pkg.isRoutine : trials.some((trial) => trial.section === section);
      if (!hasTrials || section === 'chromium') continue;
      rows.push(...await measureSection([pkg.name, section, project, peersDir, earlier]));
    }
    if (pkg.name === 'dgesv' && sections.includes('threads')) rows.push(await measureContention(project));
  }

  machine.Chromium = 'not measured';
  if (sections.includes('chromium') && CHROMIUM) {
    console.error('Measuring in Chromium...');
    const browser = await launchChromium();
    machine.Chromium = browser.version();
    try {
      for (const pkg of chosen) rows.push(...await measureInChromium(browser, pkg, project, peersDir));
    } finally {
      await browser.close();
    }
  }
  if (against) machine['Earlier commit'] = against;
  const sizes: Results['sizes'] = {};
  for (const pkg of packages) sizes[pkg.name] = await sizesOf(pkg, project);
  return { machine, peak, rows, sizes };
}
