import { run } from '../common/process.ts';
import { median } from './timing.ts';
import type { Row } from './results.ts';

async function requireTime(id: string, cwd: string): Promise<number> {
  const script = `const start = process.hrtime.bigint(); require('${id}');
    const time = process.hrtime.bigint() - start; console.log(String(time));`;
  return Number(await run(process.execPath, ['-e', script], { cwd }));
}

/** How long `require` takes in a new process, beside stdlib's dtrmv, or for linalg beside ml-matrix. */
export async function measureLoad(routine: string, project: string, peersDir: string): Promise<Row> {
  const [other, id] = routine === 'linalg' ? ['ml-matrix', 'ml-matrix'] : ["stdlib's dtrmv", '@stdlib/blas-base-dtrmv'];
  const ours: number[] = [];
  const theirs: number[] = [];
  for (let round = 0; round < 3; round++) {
    ours.push(await requireTime(`@strided/${routine}`, project));
    theirs.push(await requireTime(id, peersDir));
  }
  return {
    routine,
    section: 'load',
    case: '',
    group: '',
    label: '',
    ours: 'strided',
    other,
    ourTime: median(ours),
    otherTime: median(theirs),
    ratio: median(theirs.map((time, k) => time / ours[k])),
  };
}
