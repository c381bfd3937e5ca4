import * as dense from '@strided/linalg/js';
import {
  Matrix,
  add,
  cholesky,
  diagonal,
  fromBlocks,
  identity,
  lu,
  multiply,
  scale,
  solve,
  sparse,
  transpose,
} from '@strided/sparse';
import { IS_WHOLE, largeTest } from '../../../tools/testing/harness/depth.ts';
import { circuit, grid, gridEdges, laplacian, randomEdges } from '../../../tools/testing/inputs/sparse-matrices.ts';
import {
  backwardError,
  below,
  drawn,
  errorOf,
  isWithin,
  largest,
  made,
  property,
  random,
  range,
  remade,
  shuffled,
  signed,
  test,
  thrown,
  times,
} from './helpers.ts';

const vector = (n) => range(n).map(() => 1 + random());
const isSolved = (A, factors, ratio = 1e-12) => {
  const b = times(A, vector(A.rows));
  return backwardError(A, factors.solve(b), b) <= ratio;
};
const whole = (A) => ({ solve: (b) => solve(A, b) });
const permuted = (A, rows = shuffled(A.rows), columns = shuffled(A.rows)) =>
  remade(A, (i, j, x) => [rows[i], columns[j], x]);
const complete = (n, weight) => range(n).flatMap((i) => range(i).map((j) => [i, j, weight]));

test('sparse: known solutions', (t) => {
  const K = sparse(2, 2, [[0, 0, 1], [0, 0, 1], [0, 1, -1], [1, 0, -1], [1, 1, 1]]);
  t.ok(isWithin(cholesky(K).solve([0, 1]), [1, 2], 1e-15));
  t.deepEqual([...solve([[0, 1], [1, 0]], [2, 3])], [3, 2]);
  t.ok(isWithin(lu([[1, 1], [1, 2]]).refactor([[1e-16, 1], [1, 2]]).solve([2, 5]), [1, 2], 1e-15));
  t.deepEqual([solve([], []).length, lu([]).sign, lu([]).logDeterminant, cholesky([]).entries], [0, 1, 0, 0]);
  t.ok(isWithin(solve([[1e-300, 0], [1e-300, 1e300]], [1e-300, 1e300]), [1, 1], 1e-15), 'at both ends of the range');
  t.end();
});

/** Each is regular, and far from singular once it is scaled. */
const KINDS = {
  'a dominant matrix': (n) => add(remade(drawn(n, n), (i, j, x) => [i, j, x * random()]), scale(identity(n), 9 * n)),
  'an empty diagonal': (n) => permuted(KINDS['a dominant matrix'](n)),
  'a circuit': (n) => made(circuit(n + 2, random)),
  'a saddle point'(n) {
    const C = sparse(n >> 1, n, range(n >> 1).flatMap((i) => [[i, 2 * i, 2], [i, below(n), 1]]));
    return fromBlocks([[made(grid([n], 1)), transpose(C)], [C, sparse(n >> 1, n >> 1, [])]]);
  },
  'several components': (n) => fromBlocks([[made(grid([n], 1)), null], [null, made(grid([n, 2], 1, 0.5))]]),
  'an indefinite matrix': (n) => add(made(grid([n, 3], 0)), diagonal(range(3 * n).map(() => (below(2) ? 9 : -17)))),
};

for (const [kind, make] of Object.entries(KINDS)) {
  property(`${kind} is solved, in any units, with linalg's determinant`, (n) => {
    const A = make(n);
    const [rows, columns] = [0, 1].map(() => range(A.rows).map(() => 2 ** (below(200) - 100)));
    const inUnits = remade(A, (i, j, value) => [i, j, value * rows[i] * columns[j]]);
    const x = vector(A.rows);
    const found = solve(inUnits, times(A, x).map((element, i) => element * rows[i]));
    const [ours, theirs] = [lu(inUnits), dense.lu(dense.matrix(inUnits))];
    return [
      isSolved(A, whole(A)),
      isWithin(found.map((element, j) => element * columns[j]), x, 1e-8),
      ours.sign === theirs.sign && Math.abs(ours.logDeterminant - theirs.logDeterminant) < 1e-8,
    ];
  }, 25);
}

property('it calls singular what linalg does, and names an unknown of a null vector', (n) => {
  const A = add(drawn(n, n), permuted(diagonal(range(n).map(() => below(12)))));
  const error = errorOf(() => solve(A, range(n)));
  if (!errorOf(() => dense.lu(dense.matrix(A)))) return [!error, isSolved(A, whole(A), 1e-10)];
  return [error?.code === 'singular', largest(dense.nullSpace(dense.matrix(A)).map((x) => x[error.index])) > 1e-9];
}, 200);

property('a positive definite matrix is solved by Cholesky, in any units', (M, N) => {
  const X = drawn(M, N);
  const units = range(N).map(() => 2 ** (M % 2 * (below(800) - 400)));
  const A = remade(add(multiply(X, X, { transposeA: true }), identity(N)),
    (i, j, x) => [i, j, x * units[i] * units[j]]);
  const factors = cholesky(A);
  const b = times(A, units.map((unit) => (1 + random()) / unit));
  return [
    backwardError(A, factors.solve(b), b) < 1e-13,
    Math.abs(factors.logDeterminant - dense.cholesky(dense.matrix(A)).logDeterminant) < 1e-8,
  ];
});

property('a permuted triangle has no fill', (n) => {
  const lower = remade(drawn(n, n), (i, j, value) => [Math.max(i, j), Math.min(i, j), value]);
  const A = permuted(add(lower, scale(identity(n), 99)));
  return [lu(A).entries === A.values.length, isSolved(A, lu(A))];
});

/**
 * On both sides of the switch to supernodes, of the widths at which a panel's kernels change, and of the widest panel.
 */
const MESHES = [[30, 30], [70, 60], [6, 6, 6], [9, 9, 9], ...(IS_WHOLE ? [[14, 14, 13]] : [])];

test('sparse: meshes are solved by columns and by supernodes, for one right side and for many', (t) => {
  for (const sides of MESHES) {
    for (const [factor, drift] of [[cholesky, 0], [lu, 0.4]]) {
      const A = made(grid(sides, 0.1, drift));
      const factors = factor(A);
      const X = new Matrix(A.rows, 35, Float64Array.from({ length: 35 * A.rows }, signed));
      const B = multiply(A, X);
      t.ok(isSolved(A, factors) && factors.solve(B, { into: B }) === B && isWithin(B.data, X.data, 1e-11),
        `${factor.name} of ${sides}`);
    }
  }
  t.end();
});

test('sparse: a dense block of any width is solved, with swaps inside its supernodes', (t) => {
  for (const n of [58, 62, 193, ...(IS_WHOLE ? [191, 250] : [])]) {
    const G = dense.matrix(n, n, signed);
    const A = sparse(G);
    const [ours, theirs] = [lu(A), dense.lu(G)];
    t.ok(isSolved(A, ours) && ours.sign === theirs.sign && Math.abs(ours.logDeterminant - theirs.logDeterminant) < 1e-8,
      `LU of ${n}`);
    const S = sparse(dense.add(dense.multiply(G, G, { transposeA: true }), dense.identity(n)));
    t.ok(isSolved(S, cholesky(S)), `Cholesky of ${n}`);
  }
  t.end();
});

test('sparse: hard meshes fall back on pivots, or are refined', (t) => {
  const mesh = made(grid([9, 9, 9], 0));
  const HARD = {
    'an indefinite mesh': add(mesh, scale(identity(729), -5.03)),
    'random values': remade(mesh, (i, j) => [i, j, signed()]),
    'signs alone': remade(mesh, (i, j) => [i, j, below(2) ? 1 : -1]),
    'a strong drift': made(grid([9, 9, 9], 0.1, 30)),
    'fixed values': remade(made(grid([9, 9, 9], 0, 0.2)), (i, j, x) => [i, j, i % 81 ? x : Number(i === j)]),
    'a full row and column': add(made(grid([9, 9, 9], 1)),
      sparse(729, 729, range(729).flatMap((k) => [[7, k, 1], [k, 7, signed()]]))),
  };
  for (const [name, A] of Object.entries(HARD)) t.ok(isSolved(A, lu(A), 1e-11), name);
  const growing = sparse(dense.matrix(70, 70, (i, j) => (i === j || j === 69 ? 1 : i > j ? -1 : 0)));
  for (const A of [growing, transpose(growing)]) {
    t.ok(isWithin(solve(A, times(A, range(70))), range(70), 1e-9), "Wilkinson's");
  }
  t.end();
});

test('sparse: the order keeps the fill low', (t) => {
  const tree = made(laplacian(500, range(499).map((k) => [below(k + 1), k + 1]), 1));
  t.equal(cholesky(tree).entries, 999, 'a tree has none');
  t.equal(cholesky(made(laplacian(2000, range(1999).map((k) => [0, k + 1]), 1))).entries, 3999, 'nor has a star');
  // In the natural order it would have 216,000.
  t.ok(cholesky(made(grid([60, 60], 1))).entries < 65_000, 'a grid');
  t.end();
});

function assertUndetermined(t, A, name, isFree = () => true) {
  const errors = [() => solve(A, range(A.rows)), () => lu(A), () => cholesky(A)].map(errorOf);
  t.deepEqual(errors.map((error) => error?.code), ['singular', 'singular', 'not-positive-definite'], name);
  t.ok(
    errors.every((error) => error && isFree(error.index) && new RegExp(`nknown ${error.index} `).test(error.message)),
  );
}

test('sparse: every Laplacian is singular', (t) => {
  const weighted = (edges, span) => edges.map(([i, j]) => [i, j, span ** random()]);
  for (const sides of [[1], [2], [3], [7], [1000], [4, 5], ...MESHES.slice(0, 4)]) {
    const n = sides.reduce((product, side) => product * side);
    for (const span of [1, 10, 1e8]) {
      assertUndetermined(t, made(laplacian(n, weighted(gridEdges(sides), span))), `${sides}, ${span}`);
    }
  }
  for (const n of [5, 30, 100, ...(IS_WHOLE ? [200] : [])]) {
    for (const weight of [1, 0.1, 0.7, 1 / 3]) {
      assertUndetermined(t, made(laplacian(n, complete(n, weight))), `complete ${n}`);
    }
    assertUndetermined(t, made(laplacian(n, weighted(randomEdges(n, 4 * n, random), 10))), `random ${n}`);
    assertUndetermined(t, made(laplacian(9 * n, range(9 * n - 1).map((k) => [0, k + 1, 0.1]))), `star ${9 * n}`);
  }
  // The rounding of their diagonals leaves these a few roundings from singular, and their factors are nearly exact.
  for (const [n, weight] of [[18, 0.001], [27, Math.PI], [83, 0.7]]) {
    assertUndetermined(t, made(laplacian(n, complete(n, weight))), `complete ${n}`);
  }
  const loose = made(laplacian(30, weighted(gridEdges([5, 6]), 10)));
  const order = shuffled(930);
  const A = permuted(fromBlocks([[made(grid([30, 30], 1)), null], [null, loose]]), order, order);
  assertUndetermined(t, A, 'one loose part', (index) => order.indexOf(index) >= 900);
  t.end();
});

test('sparse: a matrix that is only ill-conditioned is solved', (t) => {
  for (const A of [made(grid([30, 30], 1e-13)), made(grid([30, 30], 1e-12, 1e-9)), sparse([[1, 1], [1, 1 + 1e-14]])]) {
    t.ok(isSolved(A, whole(A)) && isSolved(A, lu(A)), `order ${A.rows}`);
  }
  t.end();
});

test('sparse: a column that the zeros leave undetermined is named', (t) => {
  const error = errorOf(() => solve(sparse(3, 3, [[0, 0, 1], [1, 0, 2], [2, 2, 1], [2, 1, 0]]), [1, 2, 3]));
  t.deepEqual([error.code, error.index], ['singular', 1]);
  t.end();
});

property('refactor is as good as a fresh factorization, however the values change', (n) => {
  const A = n % 8 ? made(circuit(n + 2, random)) : made(grid([8, 8, 8 + n % 3], 1, 0.3));
  const factors = lu(A);
  return [1.1, 1e3, 1e9, 1].flatMap((span) => {
    const B = remade(A, (i, j, value) => [i, j, value * span ** signed()]);
    const fresh = errorOf(() => lu(B));
    if (fresh) return [fresh.code === 'singular'];
    return [factors.refactor(B) === factors, isSolved(B, factors, 1e-11), factors.sign === lu(B).sign];
  });
}, 30);

test('sparse: a factorization keeps its own copy, and holds nothing after a refused refactor', (t) => {
  for (const factor of [cholesky, lu]) {
    for (const sides of [[5], [9, 9, 9]]) {
      const given = made(grid(sides, 1));
      const units = range(given.rows).map((i) => 2 ** (30 * (i % 3)));
      const A = remade(given, (i, j, x) => [i, j, x * units[i] * units[j]]);
      const original = sparse(A);
      const factors = factor(A);
      const { solve, refactor } = factors;
      const before = factors.logDeterminant;
      A.values.fill(0);
      t.ok(isSolved(original, { solve }, 1e-11), 'later writes do not reach it');
      for (const bad of [A, made(grid(sides, 0)), identity(A.rows), scale(original, NaN)]) {
        t.notEqual(thrown(() => refactor(bad)), 'nothing');
        t.match(thrown(() => solve(range(A.rows))), /the last refactor was refused/);
      }
      A.values.set(scale(original, 2).values);
      t.ok(isSolved(A, refactor(A), 1e-11) && Math.abs(factors.logDeterminant - before - A.rows * Math.LN2) < 1e-8);
      t.ok(isSolved(given, refactor(given)) && isSolved(given, refactor(given)), 'in other units');
    }
  }
  t.end();
});

largeTest(test, 'sparse: large meshes, whose updates take several blocks of rows', (t) => {
  const edges = [...gridEdges([900]), ...randomEdges(900, 12_000, random)];
  for (const A of [made(grid([20, 20, 20], 0.01)), made(laplacian(900, edges, 0.1, 0.2))]) t.ok(isSolved(A, whole(A)));
  assertUndetermined(t, made(grid([200, 200])), 'a grid of 40,000');
  const chain = made(grid([100_000], 1, 0.5));
  t.ok(isSolved(chain, lu(chain)), 'a chain far deeper than the stack');
  t.end();
});
