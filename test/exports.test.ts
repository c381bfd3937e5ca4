// Pins the public interface. A program written against a release keeps working, so nothing here may be removed.
import { inspect } from 'node:util';
import test from 'tape';
import { routines } from '../tools/common/workspace.ts';
import { requireBuilt } from '../tools/testing/harness/samples.ts';

const LENGTHS = {
  daxpy: [6, 8],
  dcopy: [5, 7],
  ddot: [5, 7],
  dgbsv: [10, 15],
  dgtsv: [8, 15],
  dnrm2: [3, 4],
  dscal: [4, 5],
  dsyrk: [11, 14],
  sdot: [5, 7],
  sgemm: [14, 19],
  sgemv: [12, 15],
  dcdist: [10, 15],
  dgecon: [6, 7],
  dgeev: [12, 21],
  dgelsd: [10, 15],
  dgeqrf: [6, 9],
  dgesdd: [11, 18],
  dorgqr: [7, 10],
  dsyevd: [7, 10],
  dgels: [9, 12],
  dgemm: [14, 19],
  dgemv: [12, 15],
  dgesv: [8, 13],
  dgetrf: [6, 9],
  dgetrs: [9, 14],
  dpotrf: [5, 6],
  dpotrs: [8, 11],
  dtrsm: [12, 15],
  deuclidean: [5, 7],
  dlange: [7, 10],
  dlartv: [8, 13],
  dlaset: [8, 9],
  dtrmv: [9, 11],
  iladlr: [5, 6],
  zlacgv: [3, 4],
};
const COMPLEX = ['Complex128', 'Complex128Array', 'imag', 'real'];

const keys = (object) => Object.keys(object).sort();
const ownNames = (object) => Reflect.ownKeys(object).map(String).sort();

test('each routine exports a function, .ndarray and .backend', async (t) => {
  t.deepEqual(routines.map((pkg) => pkg.name), keys(LENGTHS));
  for (const [name, lengths] of Object.entries(LENGTHS)) {
    for (const id of [`@strided/${name}`, `@strided/${name}/js`, `strided/${name}`, `strided/${name}/js`]) {
      const required = requireBuilt(id);
      const imported = await import(id);
      t.deepEqual(ownNames(required), ['backend', 'length', 'name', 'ndarray', 'prototype', name].sort(),
        `require ${id}`);
      t.equal(required[name], required);
      t.deepEqual([required.length, required.ndarray.length], lengths);
      t.deepEqual(keys(imported), ['default', name, 'ndarray'].sort(), `import ${id}`);
      t.ok(imported[name] === imported.default && imported.ndarray === imported.default.ndarray);
      if (id.endsWith('/js')) t.deepEqual([required.backend, imported.default.backend], ['js', 'js']);
      else t.equal(imported.default, required, 'import and require give one function');
    }
    t.deepEqual(keys(requireBuilt(`@strided/${name}/package.json`).exports), ['.', './js', './package.json']);
  }
});

test('complex exports two classes and two functions', async (t) => {
  for (const id of ['@strided/complex', 'strided/complex']) {
    t.deepEqual([keys(requireBuilt(id)), keys(await import(id))], [COMPLEX, COMPLEX], id);
  }
  const { Complex128, Complex128Array } = requireBuilt('@strided/complex');
  t.deepEqual(ownNames(Complex128.prototype), ['constructor', 'toString']);
  t.deepEqual(ownNames(Complex128Array.prototype), [
    'BYTES_PER_ELEMENT',
    'Symbol(Symbol.iterator)',
    'Symbol(nodejs.util.inspect.custom)',
    'buffer',
    'byteLength',
    'byteOffset',
    'constructor',
    'get',
    'length',
    'set',
    'subarray',
    'toJSON',
    'toString',
  ]);
  t.equal(inspect(new Complex128Array([1, 2, 3, -4])), 'Complex128Array(2) [ 1 + 2i, 3 - 4i ]');
  t.match(inspect(new Complex128Array(103)), /0 \+ 0i, \.\.\. 3 more \]$/);
});

test('linalg exports its functions and two classes', async (t) => {
  const names =
    `LinearAlgebraError Matrix abs add addToDiagonal argmax argmin backend cholesky clip condition covariance
    determinant diagonal diagonalOf distances divideElements dot eigen eigenvalues exp identity inverse leastSquares
    linspace log lu map matrix matrixExponential max mean min multiply multiplyElements nearest norm nullSpace outer pca
    polynomialFit pseudoInverse qr rank regression revive scale select singularValues solve solveBanded sqrt
    stackColumns stackRows standardDeviation subtract sum svd symmetricEigen symmetricEigenvalues trace transpose
    variance vector`.split(/\s+/);
  for (const id of ['@strided/linalg', '@strided/linalg/js', 'strided/linalg', 'strided/linalg/js']) {
    t.deepEqual([keys(requireBuilt(id)), keys(await import(id))], [names, names], id);
  }
  t.deepEqual(ownNames(requireBuilt('@strided/linalg').Matrix.prototype), ['Symbol(nodejs.util.inspect.custom)',
    'column', 'constructor', 'get', 'row', 'set', 'setBlock', 'setColumn', 'setRow', 'toArray', 'toJSON', 'toString']);
});

test('sparse exports its functions and three classes', async (t) => {
  const names = `LinearAlgebraError Matrix SparseMatrix add backend cholesky conjugateGradient diagonal diagonalOf
    fromBlocks fromMatrixMarket identity kronecker lu multiply scale select solve sparse subtract sum svd symmetricEigen
    toMatrixMarket transpose`.split(/\s+/);
  for (const id of ['@strided/sparse', '@strided/sparse/js', 'strided/sparse', 'strided/sparse/js']) {
    t.deepEqual([keys(requireBuilt(id)), keys(await import(id))], [names, names], id);
  }
  const { Matrix, SparseMatrix, cholesky, identity, lu } = requireBuilt('@strided/sparse');
  t.deepEqual(ownNames(SparseMatrix.prototype), ['Symbol(nodejs.util.inspect.custom)', 'constructor', 'entries', 'get',
    'indexOf', 'toArray', 'toJSON', 'toString']);
  t.deepEqual(keys(identity(1)), ['columnIndices', 'columns', 'rowStarts', 'rows', 'values']);
  t.deepEqual(keys(cholesky([[1]])), ['entries', 'logDeterminant', 'refactor', 'solve']);
  t.deepEqual(keys(lu([[1]])), ['entries', 'logDeterminant', 'refactor', 'sign', 'solve']);
  t.ok(requireBuilt('@strided/linalg').identity(1) instanceof Matrix);
  t.ok(requireBuilt('@strided/sparse/js').identity(1) instanceof SparseMatrix);
});

test('search exports one class, and its back end', async (t) => {
  const names = ['VectorIndex', 'backend'];
  for (const id of ['@strided/search', '@strided/search/js', 'strided/search', 'strided/search/js']) {
    t.deepEqual([keys(requireBuilt(id)), keys(await import(id))], [names, names], id);
  }
  t.deepEqual(ownNames(requireBuilt('@strided/search').VectorIndex.prototype), ['add', 'constructor', 'dimensions',
    'get', 'ids', 'metric', 'remove', 'search', 'size', 'toBytes', 'toJSON']);
});

test('instanceof holds across packages and builds, and a subclass keeps its own', (t) => {
  const [linalg, other, complex] = ['linalg', 'linalg/js', 'complex'].map((name) => requireBuilt(`@strided/${name}`));
  const { values } = linalg.eigen([[1]]);
  t.ok(values instanceof complex.Complex128Array && values.get(0) instanceof complex.Complex128);
  t.throws(() => other.inverse([[0]]), (error) => error instanceof linalg.LinearAlgebraError);
  const into = other.matrix(1, 1);
  t.ok(into instanceof linalg.Matrix && linalg.add([[1]], 2, { into }).get(0, 0) === 3);
  class Square extends linalg.Matrix {}
  t.ok(new Square(1, 1) instanceof other.Matrix && !(into instanceof Square));
  t.notOk([{ ...into }, values, null, 1, Object.create(null)].some((value) => value instanceof linalg.Matrix));
  t.end();
});

test('memory exports one function', async (t) => {
  for (const id of ['@strided/memory', 'strided/memory']) {
    t.deepEqual([keys(requireBuilt(id)), keys(await import(id))], [['allocate'], ['allocate']]);
  }
});

test('the root package exports them all by name, and nothing private', async (t) => {
  const names = [...COMPLEX, 'allocate', ...keys(LENGTHS)].sort();
  t.deepEqual([keys(requireBuilt('strided')), keys(await import('strided'))], [names, names]);
  for (const id of ['strided/internal-native', 'strided/complex/js', '@strided/dtrmv/dist/index.cjs']) {
    t.throws(() => requireBuilt(id), /Cannot find|not defined/, id);
  }
});
