import * as linalg from '@strided/linalg';
import { below, filled, integers, property, random } from './generated.ts';
import { exactDeterminant, isNear, largest, multiply, transpose } from './plain-loops.ts';

const { diagonal, identity, matrix, solve } = linalg;

const product = (...factors) => factors.reduce((A, B) => multiply(A, B));
const isOrthonormal = (Q) => isNear(multiply(transpose(Q), Q), identity(Q.columns));

property('the four Penrose conditions, and the least norm, at any rank', (M, N) => {
  const rank = Math.min(M, N, below(9));
  const A = product(filled(M, rank), filled(rank, N), diagonal(filled(N, 1, () => 2 ** below(5)).data));
  const P = linalg.pseudoInverse(A, { tolerance: 1e-12 });
  const b = filled(M, 2);
  const fit = linalg.leastSquares(A, b);
  const nulls = linalg.nullSpace(A, { tolerance: 1e-12 });
  return [
    isNear(product(A, P, A), A),
    isNear(product(P, A, P), P),
    isNear(transpose(multiply(A, P)), multiply(A, P)),
    isNear(transpose(multiply(P, A)), multiply(P, A)),
    fit.rank === rank,
    isNear(fit.x, multiply(P, b)),
    nulls.length === N - rank,
    nulls.every((x) => largest(multiply(A, x)) < 1e-9),
  ];
});

property('decompositions give the matrix back, with fixed signs', (M, N) => {
  const A = filled(M, N);
  const { U, S, V } = linalg.svd(A);
  const [whole, thin, full] = [linalg.svd(A, { full: true }), linalg.qr(A), linalg.qr(A, { full: true })];
  const gram = linalg.add(multiply(transpose(A), A), identity(N));
  const { L } = linalg.cholesky(gram);
  const { values, vectors } = linalg.symmetricEigen(gram);
  const isPositive = (x) => Math.max(...x) === largest(x);
  return [
    isNear(product(U, diagonal(S), transpose(V)), A),
    isNear(linalg.singularValues(A), S),
    ...[thin, full].map(({ Q, R }) => isNear(multiply(Q, R), A)),
    ...[U, V, whole.U, whole.V, thin.Q, full.Q].map(isOrthonormal),
    whole.U.columns === M && whole.V.columns === N && full.Q.columns === M,
    isNear(multiply(L, transpose(L)), gram),
    isNear(multiply(linalg.inverse(gram), gram), identity(N)),
    vectors.every((x, k) => isNear(multiply(gram, x), x.map((element) => element * values[k])) && isPositive(x)),
    matrix(transpose(V)).toArray().every(isPositive),
  ];
});

property('arithmetic agrees with plain loops', (M, N) => {
  const [A, B, C] = [filled(M, N), filled(M, N), filled(N, 3)];
  const elementwise = (f) => ({ ...A, data: A.data.map((a, k) => f(a, B.data[k])) });
  return [
    isNear(linalg.multiply(A, C), multiply(A, C)),
    isNear(linalg.transpose(A), transpose(A)),
    isNear(linalg.add(A, B), elementwise((a, b) => a + b)),
    isNear(linalg.subtract(A, B), elementwise((a, b) => a - b)),
    isNear(linalg.scale(A, 3), elementwise((a) => 3 * a)),
    isNear([linalg.norm(A), linalg.norm(A, 'max')], [Math.hypot(...A.data), largest(A.data)]),
  ];
});

property('the determinant of integers is that of exact arithmetic', (M, N) => {
  const n = 1 + M % 9;
  const nearlySingular = multiply(filled(n, n - 1, () => below(2e6) - 1e6), filled(n - 1, n, () => below(2e6) - 1e6));
  nearlySingular.data[0] += N % 2;
  const small = integers(n, n);
  const ratio = linalg.determinant(nearlySingular) / exactDeterminant(nearlySingular);
  return [
    linalg.determinant(small) === exactDeterminant(small),
    exactDeterminant(nearlySingular) === 0 ? linalg.determinant(nearlySingular) === 0 : Math.abs(ratio - 1) < 0.05,
  ];
}, 200);

property('an exactly singular integer matrix is always refused', (M) => {
  const n = M + 2;
  const A = multiply(integers(n, n - 1), integers(n - 1, n));
  try {
    solve(A, filled(n, 1));
  } catch (error) {
    return [error.code === 'singular'];
  }
  return [false];
}, 400);

property('answers do not depend on the units of a row or a column', (n, more) => {
  const units = (count) => filled(count, 1, () => 10 ** (below(81) - 40)).data;
  const [rows, columns] = [units(n), units(n)].map((list) => diagonal(list));
  const A = linalg.add(filled(n, n, () => (below(3) ? 0 : random() / n)), identity(n));
  const b = filled(n, 1);
  const tall = matrix(n + more, n, [...A.data, ...filled(more, n).data]);
  const y = filled(n + more, 1);
  const fit = linalg.leastSquares(multiply(tall, columns), y);
  return [
    isNear(multiply(columns, solve(product(rows, A, columns), multiply(rows, b))), solve(A, b)),
    fit.rank === n,
    isNear(multiply(columns, fit.x), linalg.leastSquares(tall, y).x),
  ];
});

property('nearest agrees with a plain sort', (M, N) => {
  const [queries, points, k] = [integers(M === 9 ? 300 : M, 2), integers(30 * N, 2), below(12)];
  const floats = { ...points, data: Float32Array.from(points.data) };
  const byCosine = linalg.nearest(queries, floats, k, { metric: 'cosine' });
  return linalg.nearest(queries, M % 2 ? floats : points.toArray(), k).flatMap(({ indices }, i) => {
    const [x, y] = queries.row(i);
    const squares = points.toArray().map(([u, v]) => (u - x) ** 2 + (v - y) ** 2);
    const cosines = points.toArray().map(([u, v]) => 1 - ((u * x + v * y) / Math.hypot(u, v) / Math.hypot(x, y) || 0));
    return [
      `${indices}` === `${[...squares.keys()].sort((a, b) => squares[a] - squares[b]).slice(0, k)}`,
      isNear(byCosine[i].distances, Float64Array.from(cosines).sort().slice(0, k)),
      isNear(byCosine[i].distances, byCosine[i].indices.map((j) => cosines[j])),
    ];
  });
}, 10);
