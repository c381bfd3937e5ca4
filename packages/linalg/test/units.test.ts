// The same problem in other units, by powers of two, has the same answer.
import * as linalg from '@strided/linalg';
import { below, filled, property, random } from './generated.ts';
import { agree, diagonalsOf, range } from './helpers.ts';
import { isNear, multiply, transpose } from './plain-loops.ts';

const { matrix } = linalg;

/** Units that lie up to 2^40, 2^120 or 2^240 apart. */
function unitsOf(count, kind) {
  const most = [20, 60, 120][kind % 3];
  return range(count).map(() => 2 ** (below(2 * most + 1) - most));
}

const reciprocals = (units) => units.map((unit) => 1 / unit);
const times = (x, units) => x.map((element, i) => element * units[i]);
const inUnits = (A, rows, columns) =>
  matrix(A.rows, A.columns, (i, j) => A.data[i * A.columns + j] * (rows?.[i] ?? 1) * (columns?.[j] ?? 1));

/** A band with holes, whose diagonal outweighs the rest. */
function bandOf(n, lower, upper) {
  const isInBand = (i, j) => i - j <= lower && j - i <= upper && below(4) > 0;
  return matrix(n, n, (i, j) => (i === j ? 1 + random() : isInBand(i, j) ? (random() - 0.5) / (lower + upper) : 0));
}

/** Where units lie within 2^20, no equation is checked, and a small unknown keeps about ten digits. */
const SOLVED = 1e-9;

property('systems in other units', (n, kind) => {
  const [lower, upper] = kind % 2 ? [below(3), below(3)] : [below(n), below(n)];
  const A = bandOf(n, lower, upper);
  const [rows, columns] = [unitsOf(n, kind), unitsOf(n, kind)];
  const scaled = inUnits(A, rows, columns);
  const x = filled(n, 1).data;
  const b = times(multiply(A, x), rows);
  const solutions = [linalg.solve(scaled, b), linalg.lu(scaled).solve(b),
    linalg.solveBanded(diagonalsOf(scaled, lower, upper), b)];
  const logOfUnits = [...rows, ...columns].reduce((sum, unit) => sum + Math.log(unit), 0);
  return [
    ...solutions.map((found) => isNear(times(found, columns), x, SOLVED)),
    isNear(inUnits(linalg.inverse(scaled), columns, rows), linalg.inverse(A), SOLVED),
    isNear([linalg.lu(scaled).logDeterminant - logOfUnits], [linalg.lu(A).logDeterminant], SOLVED),
  ];
}, 150);

property('exponentials in other units', (order, kind) => {
  const n = order % 12;
  const A = matrix(n, n, (i, j) => (below(3) === 0 || (kind % 2 && i > j + 1) ? 0 : 2 * random() - 1));
  const units = unitsOf(n, kind);
  const E = linalg.matrixExponential(inUnits(A, units, reciprocals(units)));
  return [isNear(inUnits(E, reciprocals(units), units), linalg.matrixExponential(A), SOLVED)];
}, 150);

property('positive definite matrices and modes in other units', (n, kind) => {
  const [K, M] = [0, 1].map(() => filled(n, n)).map((G) => linalg.add(multiply(G, transpose(G)), linalg.identity(n)));
  const units = unitsOf(n, kind);
  const [scaledK, scaledM] = [K, M].map((A) => inUnits(A, units, units));
  const x = filled(n, 1).data;
  return [
    isNear(times(linalg.cholesky(scaledK).solve(times(multiply(K, x), units)), units), x),
    isNear(linalg.symmetricEigen(scaledK, { B: scaledM }).values, linalg.symmetricEigenvalues(K, { B: M })),
  ];
}, 20);

property('fits in other units', (M, N) => {
  const [m, n] = [3 * N + M + 4, N];
  const [X, y] = [filled(m, n), filled(m, 1).data];
  const weights = range(m).map(() => 0.5 + random());
  const columns = unitsOf(n, M);
  const [yUnit, weightUnit] = unitsOf(2, M);
  const scaled = inUnits(X, undefined, columns);
  const back = (x) => times(x, columns).map((element) => element / yUnit);
  const fit = linalg.regression(X, y, { weights });
  const other = linalg.regression(scaled, linalg.scale(y, yUnit), { weights: linalg.scale(weights, weightUnit) });
  const variances = (A) => linalg.pca(A, n, { standardize: true }).variances;
  return [
    isNear(back(linalg.leastSquares(scaled, linalg.scale(y, yUnit)).x), linalg.leastSquares(X, y).x),
    isNear(back(other.coefficients), fit.coefficients),
    agree(back(other.standardErrors), fit.standardErrors, 1e-12),
    isNear(variances(scaled), variances(X)),
  ];
}, 20);
