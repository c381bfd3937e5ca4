// Finds the nearest neighbour of each row of one shared matrix, across worker threads.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { Worker, isMainThread, workerData } from 'node:worker_threads';
import deuclidean from '@strided/deuclidean';

const rows = 400, columns = 256, threads = 4;

function search({ points, nearest, first }) {
  for (let i = first; i < rows; i += threads) {
    let best = Infinity;
    for (let j = 0; j < rows; j++) {
      // Offsets pick the rows, so nothing is copied or sliced.
      const distance = deuclidean.ndarray(columns, points, 1, i * columns, points, 1, j * columns);
      if (j !== i && distance < best) [best, nearest[i]] = [distance, j];
    }
  }
}

if (isMainThread) {
  const points = new Float64Array(new SharedArrayBuffer(8 * rows * columns));
  const nearest = new Int32Array(new SharedArrayBuffer(4 * rows));

  // Each row of the second half is a slightly moved copy of one in the first.
  const half = points.length / 2;
  for (let k = 0; k < half; k++) {
    points[k] = Math.sin(k * k);
    points[half + k] = points[k] + Math.cos(k) / 100;
  }

  await Promise.all(
    Array.from({ length: threads },
      (_, first) => once(new Worker(new URL(import.meta.url), { workerData: { points, nearest, first } }), 'exit')),
  );

  nearest.forEach((j, i) => assert.equal(j, (i + rows / 2) % rows));
  console.log(`All ${rows} rows found their twin.`); // => All 400 rows found their twin.
} else {
  search(workerData);
}
