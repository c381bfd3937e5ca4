import { run } from '../lib/process.ts';
import type { Measurement } from './floors.ts';
import { median } from './timing.ts';

async function requireTime(id: string, cwd: string): Promise<number> {
  const script =
    `const start = process.hrtime.bigint(); require('${id}'); const time = process.hrtime.bigint() - start; console.log(String(time));`;
  return Number(await run(process.execPath, ['-e', script], { cwd }));
}

/** How long `require` takes in a new process, beside stdlib's dtrmv. */
export async function measureLoad(routine: string, project: string, peersDir: string): Promise<Measurement> {
  const ours: number[] = [], theirs: number[] = [];
  for (let round = 0; round < 15; round++) {
    ours.push(await requireTime(`@strided/${routine}`, project));
    theirs.push(await requireTime('@stdlib/blas-base-dtrmv', peersDir));
  }
  const times = { strided: median(ours), stdlib: median(theirs) };
  const checks = [{ name: 'stdlib', ratio: times.stdlib / times.strided, floor: 10 }];
  return { routine, section: 'load', case: '', size: 0, label: '', bytes: 0, times, natives: [], checks };
}
