// npm start: runs each routine on an input of real size beside its TypeScript-only build, solves, and decomposes.
import { createRequire } from 'node:module';
import { restorer } from '../bench/agreement.ts';
import { random } from '../bench/cases.ts';
import { loadBenchmark } from '../bench/contenders.ts';
import { median, timeAll } from '../bench/timing.ts';
import { callOf } from '../bench/trial.ts';
import type { Routine } from '../common/routine.ts';
import { duration, table } from '../common/table.ts';
import { routines } from '../common/workspace.ts';

const load = (id: string): Routine => createRequire(import.meta.url)(`@strided/${id}`) as Routine;
const rows: string[][] = [];

for (const pkg of routines) {
  const problem = (await loadBenchmark(pkg)).typical();
  const restore = restorer(problem);
  const routine = load(pkg.name);
  const value = routine(...problem.args) as number;
  const sum = problem.output && Float64Array.from(problem.output[0]).reduce((a, b) => a + b);
  const contender = (build: Routine) => ({ call: callOf(build, problem), restore, when: problem.restore });
  const times = timeAll({ ours: contender(routine), js: contender(load(`${pkg.name}/js`)) }, { leastRounds: 1 });
  const result = `${sum === undefined ? 'returns' : 'sums to'} ${Number((sum ?? value).toPrecision(7))}`;
  rows.push([pkg.name, problem.label, result, routine.backend, duration(median(times.ours)),
    `${(median(times.js) / median(times.ours)).toFixed(1)}×`]);
}
console.log(table(['Routine', 'Size', 'Result', 'Back end', 'Time', 'Speed-up over /js'], rows));

const [dgesv, dgemv, dlange] = ['dgesv', 'dgemv', 'dlange'].map(load);
const n = 1000;
const A = random(n * n);
const b = random(n);
const x = b.slice();
const LU = A.slice();
const start = performance.now();
const status = dgesv('row-major', n, 1, LU, n, new Int32Array(n), x, 1);
const time = duration(1e6 * (performance.now() - start));
dgemv('row-major', 'no-transpose', n, n, -1, A, n, x, 1, 1, b, 1);
const norm = (matrix: Float64Array, columns: number): number =>
  dlange('row-major', 'infinity', n, columns, matrix, columns) as number;
const residual = norm(b, 1) / (norm(A, n) * norm(x, 1));
console.log(`\nSolved a ${n} by ${n} system on ${dgesv.backend} in ${time}.`);
console.log(`Its residual |b - Ax| / (|A| |x|) is ${residual.toExponential(1)}.`);

const [dgesdd, dgemm] = ['dgesdd', 'dgemm'].map(load);
const [S, U, VT, destroyed] = [new Float64Array(n), A.slice(), A.slice(), A.slice()];
const svdStart = performance.now();
const svdStatus = dgesdd('row-major', 'thin', n, n, destroyed, n, S, U, n, VT, n);
const svdTime = duration(1e6 * (performance.now() - svdStart));
const rest = A.slice();
dgemm('row-major', 'no-transpose', 'no-transpose', n, n, n, -1, U.map((value, k) => value * S[k % n]), n, VT, n, 1,
  rest, n);
const svdResidual = norm(rest, n) / norm(A, n);
console.log(`Decomposed a ${n} by ${n} matrix on ${dgesdd.backend} in ${svdTime}.`);
console.log(`Its residual |A - U S VT| / |A| is ${svdResidual.toExponential(1)}.`);
process.exitCode = status === 0 && svdStatus === 0 && Math.max(residual, svdResidual) < n * Number.EPSILON ? 0 : 1;
