import { distances, matrix, nearest } from '@strided/linalg';
import { METRICS, plainDistance, testExactSearch, textOf } from '../../../tools/testing/suites/search.ts';
import { below, filled, property, random, test } from './generated.ts';
import { agree, range, thrown } from './helpers.ts';
import { isNear } from './plain-loops.ts';

const asFloats = (rows) => ({ ...matrix(rows), data: Float32Array.from(rows.flat()) });

testExactSearch(test, 'linalg', (metric, points) => (queries, k) => nearest(queries, points, k, { metric }), (x) => x);
testExactSearch(test, 'linalg, of floats',
  (metric, points) => (queries, k) => nearest(queries, asFloats(points), k, { metric }), Math.fround);

property('a tree gives many queries what a scan gives each', (M, N) => {
  const columns = 1 + N % 7;
  const unit = [1, 1, 1e-50, 1e50, 1e-200][below(5)];
  const draw = [random, () => below(3), () => 300 + random(), () => 1e-170 * below(2) + below(2)][below(4)];
  const [points, queries] = [M * [1, 15][below(2)], 130].map((rows) => filled(rows, columns, () => unit * draw()));
  const k = [1, 3, 10, M + 2][below(4)];
  return nearest(queries, points, k).map((found, q) => textOf(found) === textOf(nearest(queries.row(q), points, k)));
}, 40);

test('linalg: ties and extremes of nearest', (t) => {
  const [cosine, dot] = [{ metric: 'cosine' }, { metric: 'dot' }];
  t.deepEqual(nearest([1, 1, 0, 0, 0], [[0, 0, 1, 0, 0], [0, 0, 1, 1, 0], [0, 0, 1, 1, 1]], 3, cosine), {
    indices: [0, 1, 2],
    distances: Float64Array.of(1, 1, 1),
  });
  t.deepEqual(nearest([1, 2], [[1, 0], [0, 3]], 2, dot), { indices: [1, 0], distances: Float64Array.of(-6, -1) });
  t.ok(agree(nearest([1e-320, 0], [[3e300, 4e300], [4 * 5e-324, 3 * 5e-324]], 2, cosine).distances, [0.2, 0.4]));
  t.equal(nearest([2 ** 600, 2 ** 600], [[2 ** 600, -(2 ** 600)]], 1, dot).distances[0], 0,
    'terms that overflow, and cancel');
  t.match(thrown(() => nearest([1e200], [[1e200]], 1, dot)), /^RangeError: nearest: a distance is too large/);
  t.deepEqual(nearest([-1.7e308], [[1.7e308], [0]], 1).indices, [1], 'but only if it is returned');
  for (const metric of METRICS) {
    for (const bad of [NaN, Infinity]) {
      const points = matrix(500, 4, (i) => i + 1).set(499, 2, bad);
      t.match(thrown(() => nearest([1, 1, 0, 1], points, 1, { metric })),
        /^RangeError: nearest: points\[499\]\[2\] must be finite/);
    }
  }
  const many = nearest(matrix(600, 1, (i) => i), matrix(2000, 1, (i) => i % 1000), 2);
  t.ok(many.every(({ indices }, i) => agree(indices, [i, i + 1000])), 'several batches and blocks');
  t.deepEqual(nearest(matrix(1, 0), matrix(2, 0), 3, cosine)[0].distances, Float64Array.of(1, 1), 'no dimensions');
  t.end();
});

property('distances agrees with plain loops under each metric', (M, N) => {
  const X = filled(M + 1, N);
  const Y = matrix([...X.toArray(), range(N).fill(0)]);
  return METRICS.map((metric) => {
    const D = distances(X, Y, { metric });
    const isAtZero = metric === 'dot' || N === 0 || range(M + 1).every((i) => D.get(i, i) === 0);
    return isAtZero
      && isNear(D, matrix(M + 1, M + 2, (i, j) => plainDistance(metric, [...X.row(i)], [...Y.row(j)])), 1e-13);
  });
}, 15);

test('linalg: distances spreads NaN', (t) => {
  for (const metric of METRICS) t.deepEqual([...distances([[NaN, 1]], [[1, 1], [0, 0]], { metric }).data], [NaN, NaN]);
  t.end();
});
