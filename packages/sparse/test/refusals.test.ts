import * as library from '@strided/sparse';
import { grid } from '../../../tools/testing/inputs/sparse-matrices.ts';
import { below, errorOf, isSame, made, range, test, testOfTypeScript, thrown } from './helpers.ts';

const { SparseMatrix, add, cholesky, conjugateGradient, diagonal, fromBlocks, identity, kronecker, lu } = library;
const { multiply, select, solve, sparse, sum, svd, symmetricEigen } = library;

/** The arguments of each function, with all that it takes, for a positive definite A and a vector b of its order. */
function callsOf(A, b) {
  const each = (names, args) => names.split(' ').map((name) => [name, args]);
  return Object.fromEntries([
    ...each('diagonalOf lu sparse toMatrixMarket transpose', [A]),
    ...each('cholesky select sum', [A, {}]),
    ...each('add subtract', [A, A]),
    ...each('conjugateGradient multiply', [A, b, {}]),
    ['diagonal', [b, {}]],
    ['fromBlocks', [[[A, A]]]],
    ['fromMatrixMarket', ['%%MatrixMarket matrix array real general\n1 1\n1']],
    ['identity', [2]],
    ['kronecker', [A, [[1]]]],
    ['scale', [A, 2]],
    ['solve', [A, b]],
    ['svd', [A, { largest: 1 }]],
    ['symmetricEigen', [A, { smallest: 1, B: A }]],
  ]);
}

const mesh = () => made(grid([9, 9], 1));

test('sparse: no function changes its input, or passes over a surplus argument', (t) => {
  const [A, b] = [mesh(), Float64Array.from(range(81))];
  const calls = callsOf(A, b);
  t.deepEqual(Object.keys(calls).sort(),
    Object.keys(library).filter((name) => /^[a-z]/.test(name) && typeof library[name] === 'function').sort());
  for (const [name, args] of Object.entries(calls)) {
    library[name](...args);
    t.ok(isSame(A, mesh()) && isSame([...b], range(81)), name);
    t.match(thrown(() => library[name](...args, 'more')), /^TypeError: \w+: it takes at most/);
  }
  t.end();
});

testOfTypeScript('sparse: a refusal names its cause', (t) => {
  const fields = { rows: 2, columns: 2, rowStarts: [0, 1, 2], columnIndices: [0, 1], values: [1, 2] };
  const A = sparse(fields);
  const REFUSALS = [
    [() => sparse(2, 2, [[0, 0, 1], [2, 0, 1]]), /RangeError.*the row of entries\[1\] must be at least 0 and below 2/],
    [() => sparse(2, 2, [[0, 0.5, 1]]), /TypeError.*the column of entries\[0\] must be an integer/],
    [() => sparse(2, 2, [[0, 0, '1']]), /TypeError.*the value of entries\[0\] must be a number/],
    [() => sparse(2, 2, [[0, 0]]), /TypeError.*entries\[0\] must be \[i, j, value\]/],
    [() => sparse(2, 2, { i: Int32Array.of(0, -1), j: [0, 0], values: [1, 1] }), /RangeError.*entries.i\[1\]/],
    [() => sparse(2, 2, { i: [0], j: [2 ** 32], values: [1] }), /RangeError.*entries.j\[0\]/],
    [() => sparse(2, 2, { i: [0], j: [0, 1], values: [1] }), /one length, but have 1, 2 and 1/],
    [() => sparse(2, 2), /entries must be a list/],
    [() => sparse(2 ** 31, 1, []), /RangeError.*rows must be at most 2\^31 - 1, but is 2147483648/],
    [() => sparse({ ...fields, rowStarts: [1, 1, 2] }), /source.rowStarts\[0\]/],
    [() => sparse({ ...fields, rowStarts: [0, 2, 1] }), /source.rowStarts\[2\]/],
    [() => sparse({ ...fields, rowStarts: [0, 2] }), /source.rowStarts.length must be 3/],
    [() => sparse({ ...fields, columnIndices: [0, 2] }), /source.columnIndices\[1\]/],
    [() => sparse({ ...fields, values: [1] }), /source.values.length must be 2/],
    [() => new SparseMatrix(2, 2), /sparse\(rows, columns, entries\) makes one/],
    [() => A.get(2, 0), /RangeError: SparseMatrix.get: row/],
    [() => identity(1e5).toArray(), /RangeError.*100000 by 100000 is too large/],
    [() => kronecker(identity(5e4), identity(5e4)), /RangeError.*at most 2\^31 - 1, but is 2500000000/],
    [() => diagonal([1], 1), /\{ offset: 1 \}/],
    [() => add(A, identity(3)), /A is 2 by 2, and B is 3 by 3/],
    [() => add(A, 1), /scale\(identity\(n\), number\)/],
    [() => fromBlocks([[A, identity(3)]]), /grid\[0\]\[0\] is 2 by 2, and grid\[0\]\[1\] is 3 by 3/],
    [() => fromBlocks([[A, null]]), /column 1 of grid is all null/],
    [() => select(A, { rows: [2] }), /RangeError: select: rows\[0\]/],
    [() => sum(A, 0), /NumPy's axis/],
    [() => multiply(A, [1]), /A is 2 by 2, and b has 1 elements/],
    [() => multiply(A, A, { into: new Float64Array(2) }), /into takes a dense result/],
    [() => multiply(A, 2), /scale multiplies by a number/],
    [() => solve([[1, 2]], [1]), /RangeError.*must be square/],
    [() => solve([[1, 0], [NaN, 1]], [1, 1]), /RangeError.*A\[1\]\[0\] must be finite/],
    [() => solve(A, [1, Infinity]), /RangeError.*b\[1\] must be finite/],
    [() => solve([[1e-300]], [1e300]), /RangeError.*too large for a double/],
    [() => cholesky([[2, 1], [0.5, 2]]), /^not-symmetric.*symmetrize/],
    [() => cholesky([[1, 2], [2, 1]]), /^not-positive-definite/],
    [() => lu(A).refactor([[1, 1], [0, 1]]), /RangeError.*must have the pattern/],
    [() => lu(A).refactor([[0, 1], [1, 0]]), /RangeError.*must have the pattern/],
    [() => lu(A).refactor(identity(3)), /RangeError.*A is 3 by 3/],
    [() => symmetricEigen(A), /\{ smallest: k \}/],
    [() => symmetricEigen(A, { smallest: 1, largest: 1 }), /one of/],
    [() => symmetricEigen(A, { nearest: 1 }), /\{ nearest: k, to \}/],
    [() => symmetricEigen(A, { nearest: 1, to: NaN }), /to must be finite/],
    [() => symmetricEigen(A, { largest: 3 }), /RangeError.*largest must be at least 0 and at most 2/],
    [() => symmetricEigen([[1, 2], [3, 1]], { largest: 1 }), /^not-symmetric/],
    [() => symmetricEigen(A, { largest: 1, B: diagonal([1, 0]) }), /^not-positive-definite.*B must be/],
    [() => symmetricEigen(A, { largest: 1, B: identity(3) }), /B is 3 by 3/],
    [() => svd(A), /\{ largest: k \}/],
    [() => svd([[1, 2]], { largest: 2 }), /RangeError.*at most 1/],
    [() => conjugateGradient(A, [1, 1], { preconditioner: A }), /preconditioner must be a function/],
    [() => conjugateGradient(() => [1], [1, 1]), /A\(x\) has 1 elements/],
    [() => conjugateGradient(() => [1, NaN], [1, 1]), /A\(x\)\[1\] must be finite/],
  ];
  for (const [call, pattern] of REFUSALS) t.match(thrown(call), pattern);
  t.end();
});

testOfTypeScript('sparse: the advice for a matrix of one triangle works', (t) => {
  const A = sparse([[2, 0], [-1, 1]]);
  t.match(thrown(() => cholesky(A)),
    /^not-symmetric.*one triangle.*subtract\(add\(A, transpose\(A\)\), diagonal\(diagonalOf\(A\)\)\)/);
  const whole = library.subtract(add(A, library.transpose(A)), diagonal(library.diagonalOf(A)));
  t.deepEqual([...cholesky(whole).solve([0, 1])], [1, 2]);
  t.deepEqual([...cholesky([[2, 0], [-2, 1]], { symmetrize: true }).solve([0, 1])], [1, 2]);
  t.end();
});

test('sparse: a spoiled pattern is refused, or gives some result, and every call ends', (t) => {
  const WILD = [-1, -(2 ** 31), 2 ** 31 - 1, 81, 1e6, 0, 40];
  const unexpected = [];
  let refused = 0;
  for (let turn = 0; turn < 28; turn++) {
    const [A, b] = [mesh(), new Float64Array(81).fill(1)];
    const factors = [lu(A), cholesky(A)];
    const list = turn % 2 ? A.rowStarts : A.columnIndices;
    list[turn % 4 === 1 ? list.length - 1 : below(list.length)] = WILD[turn % WILD.length];
    const calls = [
      ...Object.entries(callsOf(A, b)).map(([name, args]) => () => library[name](...args)),
      ...[b, range(81).map(() => range(9)), A].flatMap((x) =>
        [true, false].map((transposeA) => () => multiply(A, x, { transposeA }))
      ),
      ...factors.map((own) => () => own.refactor(A).solve(b)),
      () => [A.get(40, 40), `${A}`, A.toArray(), A.toJSON()],
    ];
    const errors = calls.map(errorOf).filter(Boolean);
    refused += errors.length;
    unexpected.push(...errors.filter((error) => !(error instanceof RangeError || error.code)).map(String));
  }
  t.deepEqual(unexpected, []);
  t.ok(refused > 300, `${refused} refusals`);

  for (const list of ['rowStarts', 'columnIndices']) {
    const A = mesh();
    A[list][40] = 1e6;
    for (const x of [range(81), range(81).map(() => [1, 2])]) {
      for (const transposeA of [true, false]) t.match(thrown(() => multiply(A, x, { transposeA })), /spoiled/, list);
    }
  }
  t.end();
});

testOfTypeScript('sparse: a getter that detaches an earlier argument is refused', (t) => {
  for (const call of [multiply, add, solve]) {
    const A = mesh();
    const get = () => (A.values.length > 0 && structuredClone(A.values, { transfer: [A.values.buffer] }), 1);
    t.match(thrown(() => call(A, { rows: 81, columns: 81, get })), /^RangeError.*(detached|values.length)/, call.name);
  }
  t.end();
});
