// Runs one JavaScript side of a job, in a process of its own. tools/peers/side.py does the same for Python.
// It prints a line about its first call. Then, for each line that it reads, it prints the nanoseconds of one call.
import { existsSync, openSync, readFileSync, readSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { selectMeasured } from '../../common/workspace.ts';
import { loadBenchmark } from '../contenders.ts';
import { BATCH_SECONDS, COMPARED, type Data, type FirstCall, type InputFile } from './job.ts';

const [name, index, contender, project, peersDir, files] = process.argv.slice(2);

function readInput({ path, shape: [rows, columns], isSingle }: InputFile): Data {
  const data = new (isSingle ? Float32Array : Float64Array)(rows * (columns ?? 1));
  const file = openSync(path, 'r');
  for (let done = 0; done < data.byteLength;) done += readSync(file, data, done, data.byteLength - done, done);
  return { rows, columns, data };
}

function bytesOf(field: 'VmRSS' | 'VmHWM'): number {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return 1024 * Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)?.[1]);
}

function load<T>(id: string): T {
  return createRequire(join(id.startsWith('@strided/') ? project : peersDir, 'index.js'))(id) as T;
}

const { jobs = [] } = await loadBenchmark(selectMeasured([name])[0]);
const job = jobs[Number(index)];
const inputs = Object.fromEntries((JSON.parse(files) as InputFile[]).map((file) => [file.name, readInput(file)]));
const { run, answer, entries } = (job.scripts?.[contender] ?? job.ours)(inputs, load);

const before = bytesOf('VmRSS');
const result = run();
const extraBytes = bytesOf('VmHWM') - before;
const all = answer?.(result as never);
const step = Math.ceil((all?.length ?? 0) / COMPARED);
const some = all ? Array.from({ length: Math.ceil(all.length / step) }, (_, k) => all[k * step]) : null;
console.log(JSON.stringify({ answer: some, extraBytes, entries: entries?.() } satisfies FirstCall));

createInterface(process.stdin).on('line', () => {
  const start = performance.now();
  let calls = 0;
  for (; performance.now() - start < 1000 * BATCH_SECONDS; calls++) run();
  console.log(String(1e6 * (performance.now() - start) / calls));
});
