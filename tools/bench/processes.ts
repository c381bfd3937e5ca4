// Measures a section in fresh processes. Each one compiles and places the code in its own way, which can move a short
// call by a third for as long as it lives. No number of rounds within one process evens that out.
import { join } from 'node:path';
import { run } from '../common/process.ts';
import { ROOT } from '../common/workspace.ts';
import { SHORT_CALL, TENTH_LOST, isAgainstEarlier } from './report.ts';
import type { Row } from './results.ts';

/** Gives the rows of each of these trials, or of all the section's trials. */
type Measure = (trials?: number[]) => Promise<Row[][]>;

/** The rule takes a gain as it takes a loss, so that it favours neither commit. */
const hasChanged = (row: Row): boolean => isAgainstEarlier(row) && Math.min(row.ratio, 1 / row.ratio) < TENTH_LOST;

/** How many more processes a trial gets in each stage, if any of its rows so far is of this kind. */
const STAGES: [processes: number, isDue: (row: Row) => boolean][] = [
  [2, (row) => row.ourTime < SHORT_CALL || hasChanged(row)],
  [4, hasChanged],
];

/** Takes one trial's rows from each of an odd number of processes, and keeps of each row the one of middle ratio. */
function middleRows(runs: Row[][]): Row[] {
  return runs[0].map((_, k) => runs.map((rows) => rows[k]).sort((a, b) => a.ratio - b.ratio)[runs.length >> 1]);
}

export async function settledRows(measure: Measure): Promise<Row[]> {
  const runsOf = (await measure()).map((rows) => [rows]);
  for (const [processes, isDue] of STAGES) {
    const due = [...runsOf.keys()].filter((trial) => middleRows(runsOf[trial]).some(isDue));
    for (let done = 0; done < processes && due.length > 0; done++) {
      (await measure(due)).forEach((rows, k) => runsOf[due[k]].push(rows));
    }
  }
  return runsOf.flatMap(middleRows);
}

/** Takes the arguments of measure.ts, without the last. */
export function measureSection(args: string[]): Promise<Row[]> {
  return settledRows(async (trials) => {
    const command = ['--import', 'tsx', join(ROOT, 'tools/bench/measure.ts'), ...args, trials?.join(',') ?? ''];
    return JSON.parse(await run(process.execPath, command, { live: true })) as Row[][];
  });
}
