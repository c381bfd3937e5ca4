// Measures a section in fresh processes. Each one compiles and places the code in its own way, which can move a short
// call by a third for as long as it lives. No number of rounds within one process evens that out.
import { join } from 'node:path';
import { run } from '../common/process.ts';
import { ROOT } from '../common/workspace.ts';
import { SHORT_CALL, TENTH_LOST, isAgainstEarlier } from './report.ts';
import type { Row } from './trial.ts';

/** Gives the rows of each of these trials, or of all the section's trials. */
type Measure = (trials?: number[]) => Promise<Row[][]>;

/** The rule takes a gain as it takes a loss, so that it favours neither commit. */
function needsMoreProcesses(row: Row): boolean {
  const hasChanged = isAgainstEarlier(row) && Math.min(row.ratio, 1 / row.ratio) < TENTH_LOST;
  return row.ourTime < SHORT_CALL || hasChanged;
}

/** A trial that needs it is measured in two more processes. Each of its rows is then the middle one of the three. */
export async function settledRows(measure: Measure): Promise<Row[]> {
  const trials = await measure();
  const repeated = [...trials.keys()].filter((trial) => trials[trial].some(needsMoreProcesses));
  if (repeated.length === 0) return trials.flat();
  const second = await measure(repeated);
  const third = await measure(repeated);
  repeated.forEach((trial, k) => {
    trials[trial] = trials[trial].map((row, r) =>
      [row, second[k][r], third[k][r]].sort((a, b) => a.ratio - b.ratio)[1]
    );
  });
  return trials.flat();
}

/** Takes the arguments of measure.ts, without the last. */
export function measureSection(args: string[]): Promise<Row[]> {
  return settledRows(async (trials) => {
    const command = ['--import', 'tsx', join(ROOT, 'tools/bench/measure.ts'), ...args, trials?.join(',') ?? ''];
    return JSON.parse(await run(process.execPath, command, { live: true })) as Row[][];
  });
}
