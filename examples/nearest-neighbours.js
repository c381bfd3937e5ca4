// Finds the nearest neighbour of each of 4,000 embeddings.
import assert from 'node:assert/strict';
import { nearest } from '@strided/linalg';

const rows = 4000;
const columns = 384;

// Each row of the second half is a slightly moved copy of one in the first.
const data = new Float32Array(rows * columns);
const half = data.length / 2;
for (let k = 0; k < half; k++) {
  data[k] = Math.sin(k * k);
  data[half + k] = data[k] + Math.cos(k) / 100;
}

// The nearest point is the row itself, and the next is its twin.
const points = { rows, columns, data };
nearest(points, points, 2).forEach(({ indices, distances }, i) => {
  assert.equal(distances[0], 0);
  assert.deepEqual(indices, [i, (i + rows / 2) % rows]);
});
console.log(`All ${rows} rows found their twin.`); // => All 4000 rows found their twin.
