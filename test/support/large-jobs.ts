// Prints a digest of each large job of the friendly packages. Each is past the size from which its kernel uses threads,
// and has odd sides, so that every kernel has edges to deal with.
import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { randomFrom } from '../../tools/common/random.ts';
import { grid } from '../../tools/testing/inputs/sparse-matrices.ts';

const load = createRequire(join(process.cwd(), 'index.js'));
const linalg = load('@strided/linalg');
const { VectorIndex } = load('@strided/search');
const sparse = load('@strided/sparse');
const random = randomFrom(1);

function drawn(rows, columns, Kind = Float64Array) {
  return { rows, columns, data: new Kind(rows * columns).map(() => 3 + random()) };
}

const tall = drawn(90_001, 37);
const floats = drawn(90_001, 37, Float32Array);
const wide = drawn(9001, 131);
const y = drawn(90_001, 1).data;
const index = new VectorIndex({ dimensions: 37, metric: 'cosine' });
index.add(floats);
const [cube, drifting, sheet] = [grid([15, 17, 19], 1), grid([15, 17, 19], 1, 0.3), grid([401, 403], 1)]
  .map(({ rows, columns, ...entries }) => sparse.sparse(rows, columns, entries));

const JOBS = {
  cholesky: () => sparse.solve(cube, y.subarray(0, cube.rows)),
  lu: () => sparse.solve(drifting, y.subarray(0, cube.rows)),
  sparseProduct: () => sparse.multiply(sheet, tall.data.subarray(0, sheet.rows)),
  symmetricEigen: () => sparse.symmetricEigen(cube, { smallest: 2 }),
  add: () => linalg.subtract(tall, linalg.mean(tall, { per: 'column' }), { per: 'column' }).data,
  exp: () => linalg.exp(tall).data,
  transpose: () => linalg.transpose(drawn(1501, 1103)).data,
  variance: () => ['row', 'column'].map((per) => linalg.variance(floats, { per })),
  leastSquares: () => [linalg.leastSquares(tall, y), linalg.leastSquares(wide, y.subarray(0, 9001))],
  regression: () => linalg.regression(floats, y, { weights: y }),
  polynomialFit: () => linalg.polynomialFit(y, y.map(Math.sin), 5),
  pca: () => [linalg.pca(floats, 3), linalg.pca(wide, 3)],
  nearest: () => [1, 23].map((count) => linalg.nearest(drawn(count, 37), count === 1 ? floats : tall, 5)),
  VectorIndex: () => [1, 23].map((count) => index.search(drawn(count, 37), 5)),
};

for (const [name, job] of Object.entries(JOBS)) {
  // The helpers of the job before must have ended, for this one to start its own.
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
  process.env.ARMED = 'count';
  const result = job();
  delete process.env.ARMED;
  const digest = createHash('sha1').update(ArrayBuffer.isView(result) ? result : JSON.stringify(result)).digest('hex');
  console.log(name, digest);
}
