import * as dense from '@strided/linalg/js';
import {
  add,
  diagonal,
  identity,
  kronecker,
  multiply,
  scale,
  select,
  sparse,
  subtract,
  svd,
  symmetricEigen,
  transpose,
} from '@strided/sparse';
import { largeTest } from '../../../tools/testing/harness/depth.ts';
import { documents, grid, gridEdges, laplacian, randomEdges } from '../../../tools/testing/inputs/sparse-matrices.ts';
import {
  below,
  dot,
  drawn,
  isSame,
  isWithin,
  largest,
  made,
  property,
  random,
  range,
  remade,
  signed,
  test,
  testOfTypeScript,
  times,
} from './helpers.ts';

const ascending = (values) => [...values].sort((a, b) => a - b);
const lengthOf = (x) => Math.sqrt(dot(x, x));
const normOf = (A) =>
  largest(range(A.rows).map((i) => lengthOf(A.values.subarray(A.rowStarts[i], A.rowStarts[i + 1]))));

/** 2 - 2*cos(angle), without its cancellation. */
const chord = (angle) => 4 * Math.sin(angle / 2) ** 2;
const ring = (n) => made(laplacian(n, range(n).map((i) => [i, (i + 1) % n])));
const ringValues = (n) => range(n).map((j) => chord(2 * Math.PI * j / n));
const gridValues = (sides) =>
  sides.reduce((sums, n) => sums.flatMap((sum) => range(n).map((j) => sum + chord(Math.PI * j / n))), [0]);

function hasItsSign(x) {
  const nearlyLargest = (1 - 2 ** -26) * largest(x);
  return x.find((element) => Math.abs(element) >= nearlyLargest) > 0;
}

function areOrthonormal(vectors, weighted = vectors) {
  return vectors.every((x, i) => weighted.every((y, j) => Math.abs(dot(x, y) - Number(i === j)) < 1e-11));
}

/** Whether a call gives the wanted ones of all the eigenvalues, with vectors as they are promised. */
function finds(A, options, all, distance = 1e-10 * largest(all)) {
  const { values, vectors } = symmetricEigen(A, options);
  const { B = identity(A.rows), to, smallest, nearest } = options;
  const weighted = vectors.map((x) => times(B, x));
  const isPair = (x, k) =>
    lengthOf(times(A, x).map((element, i) => element - values[k] * weighted[k][i]))
    <= 1e-10 * Math.max(normOf(A), Math.abs(values[k]) * normOf(B)) * lengthOf(x);
  // Values on both sides of `to` may tie, so only their distances are compared.
  const key = (value) => (to !== undefined ? Math.abs(value - to) : smallest !== undefined ? value : -value);
  const expected = ascending(all.map(key)).slice(0, smallest ?? nearest ?? options.largest);
  return isWithin(ascending(values.map(key)), expected, distance) && isSame([...values], ascending(values))
    && vectors.every(isPair) && areOrthonormal(vectors, weighted)
    && vectors.every(hasItsSign);
}

testOfTypeScript('sparse: no copy of a repeated value is missed', (t) => {
  const inParts = (parts, n) => kronecker(identity(parts), made(grid([n])));
  const CASES = {
    'a ring': [ring(300), ringValues(300)],
    'a cube': [made(grid([7, 7, 7])), gridValues([7, 7, 7])],
    'a hypercube': [made(grid(range(8).fill(2))), gridValues(range(8).fill(2))],
    'five parts': [inParts(5, 40), range(5).flatMap(() => gridValues([40]))],
    'more parts than values': [inParts(60, 5), range(60).flatMap(() => gridValues([5]))],
    'an indefinite cube': [made(grid([6, 6, 6], -3.5)), gridValues([6, 6, 6]).map((value) => value - 3.5)],
    'a star': [made(laplacian(200, range(199).map((k) => [0, k + 1]))), [0, ...range(198).fill(1), 200]],
    'the identity': [identity(200), range(200).fill(1)],
    zeros: [sparse(200, 200, []), range(200).fill(0)],
    'rank one': [sparse(dense.matrix(90, 90, () => 1)), [...range(89).fill(0), 90]],
  };
  for (const [name, [A, all]] of Object.entries(CASES)) {
    const to = ascending(all)[all.length >> 1];
    const asked = [5, 9].flatMap((
      k,
    ) => [{ smallest: k }, { largest: k }, { nearest: k, to }, { nearest: k, to: to + 0.3 }]);
    t.deepEqual(asked.filter((options) => !finds(A, options, all)), [], name);
  }
  t.end();
});

property("any k of any symmetric matrix gives linalg's values, with masses or without", (n) => {
  const half = remade(drawn(n, n), (i, j, value) => [i, j, n % 2 ? value : value * random()]);
  const A = scale(add(half, transpose(half)), 2 ** [0, 0, 300, -300][below(4)]);
  const B =
    [undefined, diagonal(range(n).map(() => 10 ** (2 * signed()))), scale(made(grid([n], 1)), 2 ** 41)][below(3)];
  const all = [...dense.symmetricEigenvalues(dense.matrix(A), { B: B && dense.matrix(B) })];
  const k = below(3) ? below(n + 1) : n;
  const to = below(2) ? all[below(n)] ?? 0 : 1.5 * signed() * largest(all);
  return [{ smallest: k }, { largest: k }, { nearest: k, to }].map((options) => finds(A, { ...options, B }, all));
}, 100);

test('sparse: the low modes of a stiff structure keep their own digits', (t) => {
  const isClose = (values, expected) => expected.every((value, k) => Math.abs(values[k] / value - 1) < 1e-8);
  const n = 3000;
  const string = add(made(grid([n])), sparse(n, n, [[0, 0, 1], [n - 1, n - 1, 1]]));
  const beam = [1, 2, 3].map((j) => chord(Math.PI * j / (n + 1)) ** 2);
  t.ok(isClose(symmetricEigen(multiply(string, string), { smallest: 3 }).values, beam), 'a beam, of condition 1e13');
  const held = add(made(grid([500])), sparse(500, 500, [[0, 0, 1e20]]));
  t.ok(isClose(symmetricEigen(held, { smallest: 3 }).values, [1, 3, 5].map((j) => chord(Math.PI * j / 999))),
    'a penalty');
  const B = diagonal([1, 1, 1e-18]);
  t.ok(isClose(symmetricEigen([[3, -1, -1], [-1, 3, -1], [-1, -1, 3]], { smallest: 2, B }).values, [4 / 3, 4]),
    'a tiny mass');
  t.end();
});

test('sparse: a `to` far outside the spectrum, with masses', (t) => {
  const [A, B] = [ring(50), diagonal(range(50).map((i) => 1 + i % 3))];
  t.deepEqual(symmetricEigen(A, { nearest: 2, to: 1e30, B }), symmetricEigen(A, { largest: 2, B }));
  t.deepEqual(symmetricEigen(A, { nearest: 2, to: -1e30, B }), symmetricEigen(A, { smallest: 2, B }));
  t.end();
});

test('sparse: a `to` at the null space of a matrix with an empty diagonal', (t) => {
  const A = sparse(6, 6, [[0, 3, 3], [3, 0, 3], [0, 4, 1], [4, 0, 1]]);
  const all = [-Math.sqrt(10), 0, 0, 0, 0, Math.sqrt(10)];
  for (const to of [0, 1e-18, -1e-50]) t.ok(finds(A, { nearest: 6, to }, all), `${to}`);
  t.end();
});

testOfTypeScript('sparse: a call gives the same bits each time', (t) => {
  const A = ring(200);
  t.deepEqual(symmetricEigen(A, { smallest: 4 }), symmetricEigen(A, { smallest: 4 }));
  t.end();
});

largeTest(test, 'sparse: values that lie close together need no tuning', (t) => {
  const n = 30_000;
  const path = made(grid([n]));
  const all = gridValues([n]);
  for (const options of [{ smallest: 4 }, { largest: 4 }, { nearest: 3, to: 2 }]) {
    t.ok(finds(path, options, all, 1e-14), 'a path');
  }

  // Its end holds a mode far below the rest, and acts on those as a fixed one.
  const hub = add(made(grid([3000])), sparse(3000, 3000, [[0, 0, -1e6]]));
  const { values } = symmetricEigen(hub, { smallest: 3 });
  t.ok(values[0] < -9e5 && isWithin(values.slice(1), [1, 3].map((j) => chord(Math.PI * j / 5999)), 1e-13),
    'a far mode');

  const edges = [...gridEdges([4000]), ...randomEdges(4000, 20_000, random)];
  const twins = kronecker(identity(2), made(laplacian(4000, edges)));
  const pairs = symmetricEigen(twins, { smallest: 6 }).values;
  t.ok(isWithin([pairs[0], pairs[1], pairs[2] - pairs[3], pairs[4] - pairs[5]], [0, 0, 0, 0], 1e-10) && pairs[2] > 0.1,
    'no shift');

  const differences = select(subtract(identity(n), diagonal(range(n - 1).fill(1), { offset: 1 })), {
    rows: { to: n - 1 },
  });
  t.ok(isWithin(svd(differences, { largest: 2 }).S, [1, 2].map((j) => Math.sqrt(all[n - j])), 1e-14),
    'singular values');
  t.end();
});

function findsSingular(A, k, all = dense.singularValues(dense.matrix(A))) {
  const { U, S, V } = svd(A, { largest: k });
  const [left, right] = [U, V].map((X) => range(k).map((j) => X.column(j)));
  const isImage = (M, from, to) =>
    from.every((x, j) => isWithin(times(M, x), to[j].map((element) => S[j] * element), 1e-10 * S[0]));
  return isWithin(S, all.slice(0, k), 1e-10 * largest(all)) && areOrthonormal(left) && areOrthonormal(right)
    && isImage(A, right, left) && isImage(transpose(A), left, right)
    && right.every(hasItsSign);
}

property("svd gives linalg's largest values, for any shape, rank and units", (M, N) => {
  const graded = below(2) ? 1 : 0.3;
  const unit = 2 ** [0, 600, -600][below(3)];
  const A = remade(drawn(M, N), (i, j, value) => [i, j, unit * value * graded ** j]);
  return [findsSingular(A, below(2) ? below(Math.min(M, N) + 1) : Math.min(M, N))];
}, 100);

test('sparse: svd of documents, of repeated blocks and of zeros', (t) => {
  const A = made(documents(150, 12, 100, random));
  t.ok(findsSingular(A, 10));
  const all = [...dense.singularValues(dense.matrix(A))];
  t.ok(findsSingular(kronecker(identity(3), A), 8, all.flatMap((value) => [value, value, value])));
  t.ok(findsSingular(sparse(40, 60, []), 5));
  t.end();
});
