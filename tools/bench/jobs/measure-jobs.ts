// Measures whole jobs. Each side has a process of its own, so that its peak memory is its own, and they take turns.
import { spawn } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { CACHE, ROOT, write, type Package } from '../../common/workspace.ts';
import { findPython } from '../../peers/python.ts';
import { checkAgreement } from '../agreement.ts';
import { loadBenchmark } from '../contenders.ts';
import type { Row } from '../results.ts';
import { median, spreadOf } from '../timing.ts';
import { BATCH_SECONDS, COMPARED, type FirstCall, type InputFile, type Inputs, type Job } from './job.ts';

const INPUTS = join(CACHE, 'job-inputs');
const ROUNDS = 7;

/** A side takes part in further rounds until it has used this many nanoseconds. */
const PATIENCE = 2e9;

/** Where our packages, those of an earlier commit, and the peers from npm are installed. */
export interface Folders {
  project: string;
  earlier: string;
  peersDir: string;
}

interface Runner extends FirstCall {
  times: number[];
  time(): Promise<number>;
  end(): void;
}

/** It gives nothing if the side fails in its first call. */
async function start([command, ...args]: string[], isQuiet: boolean): Promise<Runner | undefined> {
  const child = spawn(command, args, {
    // CHOLMOD asks OpenMP for several threads, whatever that is told to use.
    env: { ...process.env, STRIDED_THREADS: '1', OMP_THREAD_LIMIT: '1' },
    stdio: ['pipe', 'pipe', isQuiet ? 'ignore' : 'inherit'],
  });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const first = await lines.next();
  if (first.done) return undefined;
  const time = async (): Promise<number> => {
    child.stdin.write('\n');
    return Number((await lines.next()).value);
  };
  return { ...JSON.parse(first.value) as FirstCall, times: [], time, end: () => child.stdin.end() };
}

function writeInputs(inputs: Inputs): InputFile[] {
  return Object.entries(inputs).map(([name, { rows, columns, data }]) => {
    const path = join(INPUTS, name);
    write(path, new Uint8Array(data.buffer, data.byteOffset, data.byteLength));
    return { name, path, shape: columns ? [rows, columns] : [rows], isSingle: data instanceof Float32Array };
  });
}

/** The command of each side that is installed, ours first. */
function commandsOf(pkg: Package, job: Job, index: number, files: InputFile[],
  { project, earlier, peersDir }: Folders): Record<string, string[]> {
  const script = (name: string,
    from = project): string[] => [process.execPath, '--import', 'tsx', join(ROOT, 'tools/bench/jobs/side.ts'), pkg.name,
    String(index), name, from, peersDir, JSON.stringify(files)];
  const commands: Record<string, string[]> = { strided: script('strided') };
  for (const name of Object.keys(job.scripts ?? {})) commands[name] = script(name);
  const python = findPython();
  for (const [name, side] of Object.entries(job.python ?? {})) {
    const task = JSON.stringify([side, files, BATCH_SECONDS, COMPARED]);
    if (python) commands[name] = [python, join(ROOT, 'tools/peers/side.py'), task];
  }
  if (earlier && job.python && existsSync(join(earlier, 'node_modules/@strided', pkg.name))) {
    commands['earlier strided'] = script('strided', earlier);
  }
  return commands;
}

async function measureJob(pkg: Package, job: Job, index: number, folders: Folders): Promise<Row[]> {
  const inputs = job.inputs(createRequire(join(folders.project, 'index.js')) as <T>(id: string) => T);
  const bytes = Object.values(inputs).reduce((sum, { data }) => sum + data.byteLength, 0);
  const runners: [string, Runner][] = [];
  try {
    for (const [name, command] of Object.entries(commandsOf(pkg, job, index, writeInputs(inputs), folders))) {
      // An earlier commit may lack a function or an option.
      const mayFail = name === 'earlier strided';
      const runner = await start(command, mayFail);
      if (!runner && !mayFail) throw new Error(`${job.case}: ${name} failed`);
      if (!runner) continue;
      runners.push([name, runner]);
      const expected = runners[0][1].answer;
      if (runner.answer && expected) checkAgreement(`${job.case}: ${name}`, job, runner.answer, expected);
    }
    // The first round only warms up.
    for (let round = 0; round <= ROUNDS; round++) {
      for (const [name, { times, time }] of round % 2 ? runners.toReversed() : runners) {
        const spent = times.reduce((sum, own) => sum + own, 0);
        if (name === 'strided' || round < 2 || spent < PATIENCE) times.push(await time());
      }
    }
  } finally {
    for (const [, runner] of runners) runner.end();
    rmSync(INPUTS, { recursive: true, force: true });
  }

  const [[, ours], ...others] = runners;
  return others.map(([other, theirs]) => {
    const ratios = theirs.times.map((time, round) => time / ours.times[round]).slice(1);
    return {
      routine: pkg.name,
      section: 'jobs',
      case: job.case,
      group: job.label,
      label: job.label,
      ours: 'strided',
      other,
      ourTime: median(ours.times.slice(1)),
      otherTime: median(theirs.times.slice(1)),
      ratio: median(ratios),
      spread: spreadOf(ratios),
      bytes,
      ourExtraBytes: ours.extraBytes ?? undefined,
      otherExtraBytes: theirs.extraBytes ?? undefined,
      ourEntries: ours.entries ?? undefined,
      otherEntries: theirs.entries ?? undefined,
      headline: job.headline,
    };
  });
}

/** Measures the jobs whose names contain `part`. */
export async function measureJobs(pkg: Package, folders: Folders, part = ''): Promise<Row[]> {
  const { jobs = [] } = await loadBenchmark(pkg);
  const rows: Row[] = [];
  for (const [index, job] of jobs.entries()) {
    if (`${job.case}, ${job.label}`.includes(part)) rows.push(...await measureJob(pkg, job, index, folders));
  }
  return rows;
}
