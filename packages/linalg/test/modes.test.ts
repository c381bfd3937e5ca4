// Symmetric problems with B.
import * as linalg from '@strided/linalg';
import { below, filled, property, random, test } from './generated.ts';
import { agree, range, thrown } from './helpers.ts';
import { isNear, multiply, transpose } from './plain-loops.ts';

const { diagonal, identity, matrix, symmetricEigen, symmetricEigenvalues } = linalg;

test('linalg: a tiny mass spoils no low mode, wherever it lies', (t) => {
  const K = [[3, -1, -1], [-1, 3, -1], [-1, -1, 3]];
  for (const mass of [1e-18, 1e-40, 1e-200]) {
    for (const place of range(3)) {
      const B = diagonal(range(3).map((i) => (i === place ? mass : 1)));
      const { values, vectors } = symmetricEigen(K, { B });
      t.ok([values, symmetricEigenvalues(K, { B })].every((found) => agree(found, [4 / 3, 4, 3 / mass], 1e-13)));
      t.ok(agree(vectors[0], range(3).map((i) => Math.SQRT1_2 * (i === place ? 2 / 3 : 1)), 1e-13),
        `${mass} at ${place}`);
    }
  }
  t.end();
});

property('with tiny masses, the low modes are those of the condensed stiffness', (n) => {
  const G = filled(n, n);
  const K = linalg.add(multiply(G, transpose(G)), linalg.scale(identity(n), n));
  const roots = range(n).map(() => [1, 1, 1e-9, 1e-15][below(4)]);
  const coupling = (i, j) => (i === j ? 1 : Math.abs(i - j) === 1 ? 0.25 : 0);
  const B = matrix(n, n, (i, j) => coupling(i, j) * roots[i] * roots[j]);
  const heavy = range(n).filter((i) => roots[i] === 1);
  const part = (A) => linalg.select(A, { rows: heavy, columns: heavy });
  const condensed = symmetricEigenvalues(linalg.inverse(part(linalg.inverse(K))), { B: part(B), symmetrize: true });
  const { values, vectors } = symmetricEigen(K, { B });
  const V = linalg.stackColumns(vectors);
  // The masses that were left out still move the values by about their roots.
  return [
    agree(values.slice(0, heavy.length), condensed, 1e-8),
    isNear(multiply(transpose(V), multiply(B, V)), identity(n), 1e-10),
  ];
}, 25);

test('linalg: the rigid modes of a free structure stay orthonormal', (t) => {
  const n = 24;
  const isLinked = (i, j) => Math.abs(i - j) === 1 && Math.floor(i / 6) === Math.floor(j / 6);
  const K = matrix(n, n, (i, j) => (i === j ? isLinked(i, i - 1) + isLinked(i, i + 1) : -isLinked(i, j)));
  const B = diagonal(range(n).map(() => 1 + random()));
  const { values, vectors } = symmetricEigen(K, { B });
  const V = linalg.stackColumns(vectors);
  t.ok(isNear(values.slice(0, 4), [0, 0, 0, 0], 1e-14) && isNear(multiply(transpose(V), multiply(B, V)), identity(n)));
  t.end();
});

test('linalg: a symmetric problem with B', (t) => {
  const A = [[2, 0], [0, 6]];
  t.ok(agree(symmetricEigen(A, { B: [[4, 0], [0, 2]] }).values, [0.5, 3]));
  t.match(thrown(() => symmetricEigen(A, { B: [[1, 2], [2, 1]] })), /^not-positive-definite: symmetricEigen: B must/);
  t.match(thrown(() => symmetricEigen(A, { B: [[2, 2], [2, 2]] })), /^not-positive-definite: symmetricEigen: B must/);
  t.match(thrown(() => symmetricEigen(A, { B: [[2, 1], [0, 2]] })), /^not-symmetric: symmetricEigen: B must/);
  t.match(thrown(() => symmetricEigen(A, { B: [[1]] })), /^RangeError: symmetricEigen: the shapes/);
  t.end();
});

property('eigenvalues alone are those of the pairs, and vectors are B-orthonormal', (n) => {
  const [G, H] = [filled(n, n), filled(n, n)];
  const [A, B] = [linalg.add(G, transpose(G)), linalg.add(multiply(H, transpose(H)), identity(n))];
  const { values, vectors } = symmetricEigen(A, { B });
  const V = linalg.stackColumns(vectors);
  const parts = (z) => [...z].flatMap(({ re, im }) => [re, im]);
  return [
    isNear(multiply(A, V), multiply(multiply(B, V), diagonal(values))),
    isNear(multiply(transpose(V), multiply(B, V)), identity(n)),
    isNear(linalg.symmetricEigenvalues(A, { B }), values)
    && isNear(linalg.symmetricEigenvalues(A), symmetricEigen(A).values),
    ...[A, G].map((X) => isNear(parts(linalg.eigenvalues(X)), parts(linalg.eigen(X).values))),
  ];
}, 15);
