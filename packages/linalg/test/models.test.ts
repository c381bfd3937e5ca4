// Regressions, principal components, and the JSON of models.
import * as linalg from '@strided/linalg';
import { STORED } from './fixtures.ts';
import { below, filled, property, random, test } from './generated.ts';
import { agree, range, table, thrown } from './helpers.ts';
import { isNear, multiply, transpose } from './plain-loops.ts';

const { leastSquares, matrix, pca, polynomialFit, regression, revive, stackColumns, stackRows } = linalg;
const ones = (n) => new Float64Array(n).fill(1);
const asFloats = ({ rows, columns, data }) => ({ rows, columns, data: Float32Array.from(data) });
const parametersOf = ({ intercept, coefficients }) => Float64Array.of(intercept, ...coefficients);
const errorsOf = ({ interceptError, standardErrors }) => Float64Array.of(interceptError, ...standardErrors);
const parsed = (model) => JSON.parse(JSON.stringify(model));

test('linalg: known regressions', (t) => {
  const line = regression([1, 2, 3, 4], [1, 3, 2, 5]);
  t.ok(
    isNear([...parametersOf(line), ...errorsOf(line), line.rSquared, line.squaredResidual, line.rank], [0, 1.1,
      Math.sqrt(2.025), Math.sqrt(0.27), 121 / 175, 2.7, 2], 1e-14),
  );
  t.ok(isNear(line.covariance, matrix([[2.025, -0.675], [-0.675, 0.27]]), 1e-14));
  t.ok(agree([line.predict(10), ...line.predict([1, 2]), ...line.predict([[3]])], [11, 1.1, 2.2, 3.3]));
  const plain = regression([[1], [1]], [0, 10], { intercept: false, weights: [1, 9] });
  t.ok(
    agree([...parametersOf(plain), ...errorsOf(plain), ...plain.covariance.data, plain.rSquared, plain.rank], [0, 9, 0,
      3, 9, 0.9, 1]),
  );
  const plane = regression([[0, 0], [1, 0], [0, 1]], [1, 3, 4]);
  t.ok(agree([plane.predict([1, 1])], [6]) && errorsOf(plane).every(Number.isNaN), 'no observation is spare');
  const level = regression([1, 2, 3, 9], [0.1, 0.1, 0.1, 7], { weights: [1, 2, 3, 0] });
  t.deepEqual([level.rSquared, ...parametersOf(level)], [NaN, 0.1, 0], 'a constant y');
  t.ok(isNear(parametersOf(regression(matrix(3, 0), [1, 2, 6])), [3], 1e-15), 'an intercept alone');
  const times = range(50).map((i) => 1.7e12 + 60000 * i);
  t.ok(agree([regression(times, range(50)).predict(1.7e12 + 30000)], [0.5], 1e-12), 'timestamps');
  for (const size of [1e-250, 1e250]) {
    const scaled = regression([1, 2, 3, 4].map((x) => x * size), [1, 3, 2, 5], { weights: ones(4).fill(1 / size) });
    t.ok(
      agree([scaled.coefficients[0] * size, scaled.standardErrors[0] * size, scaled.squaredResidual * size], [1.1,
        Math.sqrt(0.27), 2.7]),
    );
  }
  t.ok(agree(regression([1, 2, 3, 4], [1, 3, 2, 5], { ridge: 1e40 }).coefficients, [5.5e-40]), 'a huge ridge');
  const CASES = [
    [() => regression([1, 2], [1, 2], { weights: [1, -1] }),
      /^RangeError: regression: weights\[1\] must be at least 0/],
    [() => regression([1, 2], [1, 2], { weights: [0, 0] }), /^RangeError: regression: .*weight above 0/],
    [() => regression([1, 2], [1, 2], { ridge: -1 }), /^RangeError: regression: ridge/],
    [() => regression([1, NaN], [1, 2]), /^RangeError: regression: X\[1\] must be finite/],
    [() => regression([1, 2], [1]), /^RangeError: regression: the shapes/],
    [() => plane.predict(1), /^RangeError: predict: the shapes/],
    [() => plane.predict([[1, NaN]]), /^RangeError: predict: X\[0\]\[1\] must be finite/],
  ];
  for (const [call, expected] of CASES) t.match(thrown(call), expected);
  t.end();
});

test('linalg: dependent columns in a regression', (t) => {
  for (const m of [6, 300]) {
    const [c, other, y] = [0, 1, 2].map(() => filled(m, 1, () => 20 * random()).data);
    const reduced = regression(stackColumns([c, other]), y);
    const [slope] = reduced.coefficients;
    const twice = regression(stackColumns([c, other, c.map((x) => 3 * x)]), y);
    t.ok(twice.rank === 3 && isNear(twice.coefficients, [slope / 10, reduced.coefficients[1], 3 * slope / 10]),
      'the least norm');
    t.deepEqual([...errorsOf(twice)].map(Number.isNaN), [false, true, false, true]);
    t.ok(
      agree([twice.interceptError, twice.standardErrors[1]], [reduced.interceptError, reduced.standardErrors[1]], 1e-9),
    );
    for (const third of [c.map((x) => 1e6 + 1.8 * x), ones(m).fill(0.1), c.map((x) => (x + 1000) - x)]) {
      const fit = regression(stackColumns([c, other, third]), y);
      t.ok(
        fit.rank === 3
          && agree([fit.squaredResidual, fit.standardErrors[1]], [reduced.squaredResidual, reduced.standardErrors[1]],
            1e-6),
      );
      t.ok(Number.isNaN(fit.interceptError) && Number.isNaN(fit.standardErrors[2]), 'an offset involves the intercept');
    }
  }
  t.end();
});

test('linalg: a ridge ignores directions that are only rounding', (t) => {
  const y = [2, 1, 4, 4];
  for (const unit of [1, 1e9, 1e30]) {
    const v = [1, 2, 3, 5].map((x) => x * unit);
    const expected = 5.75 * unit / (17.5 * unit * unit + 1);
    t.ok(agree(regression(stackColumns([v, v]), y, { ridge: 1 }).coefficients, [expected, expected]), `${unit}`);
    // Two equal columns are one that is longer by the root of 2.
    const small = [1, 0, 0, 2];
    const [first, other] =
      regression(stackColumns([v.map((x) => Math.SQRT2 * x), small]), y, { ridge: 1 }).coefficients;
    const { coefficients } = regression(stackColumns([v, small, v]), y, { ridge: 1 });
    t.ok(agree(coefficients, [first * Math.SQRT1_2, other, first * Math.SQRT1_2], 1e-12), 'beside a small column');
  }
  t.end();
});

test('linalg: a heavy weight drops no column', (t) => {
  const times = [0, 10, 20, 30, 40].map((x) => 1.7e12 + x);
  t.ok(agree(regression(times, [10, 12, 13, 17, 18], { weights: [1e10, 1, 1, 1, 1] }).coefficients, [61 / 300], 1e-10));
  for (const weights of [[1e32, 1, 1, 1], [1, 1, 1e32, 1], [1, 1, 1, 1e300], [1e32, 1e32, 1, 1]]) {
    const { coefficients, rank } = regression([0.1, 0.2, 0.3, 0.4], [3, 5, 7, 9], { weights });
    t.ok(rank === 2 && agree(coefficients, [20], 1e-13), `${weights}`);
  }
  const X = [[0, 0], [1, 1], [2, 0], [3, 5], [1, 7]];
  const pinned = (weight) =>
    regression(X, X.map(([a, b]) => 1 + 2 * a + 3 * b), { weights: [weight, weight, 1, 1, 1] });
  t.ok(agree(pinned(1e12).coefficients, [2, 3], 1e-8));
  t.match(thrown(() => pinned(1e32)), /^singular: regression: the weights lie so far apart/);
  t.equal(regression(X.map(([a]) => [a, 2 * a]), range(5), { weights: [1e20, 1, 1, 1, 1] }).rank, 2, 'nor adds one');
  t.end();
});

test('linalg: a regression takes a tolerance, in any units', (t) => {
  const [a, b, y] = [0, 1, 2].map(() => filled(50, 1).data);
  for (const unit of [1, 1e-12]) {
    const X = asFloats(stackColumns([a, linalg.scale(b, unit), linalg.add(a, b)]));
    const fit = regression(X, y, { tolerance: 1e-6 });
    t.deepEqual([regression(X, y).rank, fit.rank, regression(X, y, { tolerance: 1 }).rank], [4, 3, 1]);
    t.ok(isNear(fit.predict(X), regression(stackColumns([a, b]), y).predict(stackColumns([a, b])), 1e-5));
    t.ok(fit.standardErrors.every(Number.isNaN));
  }
  t.match(thrown(() => regression(a, y, { tolerance: -1 })), /^RangeError: regression: tolerance/);
  t.end();
});

property('a wide regression is the shortest fit, or with a ridge that of the dual problem', (M, N) => {
  const m = M + 1;
  const [X, y] = [filled(m, 2 * m + N), filled(m, 1).data];
  const centred = linalg.subtract(X, linalg.mean(X, { per: 'column' }), { per: 'column' });
  const deviations = linalg.subtract(y, linalg.mean(y));
  const dual = linalg.solve(linalg.add(multiply(centred, transpose(centred)), linalg.identity(m)), deviations);
  const fit = regression(X, y);
  return [
    fit.rank === m,
    isNear(fit.coefficients, leastSquares(centred, deviations, { tolerance: 1e-12 }).x),
    isNear(regression(X, y, { ridge: 1 }).coefficients, multiply(transpose(centred), dual)),
  ];
}, 15);

test('linalg: standardize leaves alone a column that is constant but for rounding', (t) => {
  for (const m of [4, 6000]) {
    const second = (f) => pca(table(m, 2, (i, j) => (j === 0 ? i : f(i))), 1, { standardize: true }).components[0][1];
    t.equal(second((i) => (i === m - 1 ? 0.1 + 0.2 : 0.3)), 0);
    t.ok(agree([second((i) => 1e-300 * i), second((i) => 1.7e12 + i)], [Math.SQRT1_2, Math.SQRT1_2], 1e-12));
  }
  t.end();
});

test('linalg: revive takes another rounding, and refuses what no model holds', (t) => {
  const [, components, polynomial, line] = STORED.map((text) => JSON.parse(text));
  const coefficients = [1, 2 + 2 ** -51, 3];
  t.deepEqual([...revive({ ...polynomial, coefficients }).coefficients], coefficients);
  const CASES = [
    [{ ...polynomial, coefficients: [1, 2.001, 3] }, 'coefficients are not those'],
    [{ ...polynomial, weights: new Array(8000).fill(0) }, 'coefficients.length must be 8000'],
    [{ ...polynomial, squaredResidual: -1 }, 'squaredResidual must be at least 0'],
    [{ ...components, variances: [-2] }, 'variances[0] must be finite and at least 0'],
    [{ ...components, totalVariance: -2 }, 'totalVariance must be finite and at least 0'],
    [{ ...line, standardErrors: [-1] }, 'standardErrors[0] must be at least 0'],
    [{ ...line, covariance: matrix([[1, 0], [0, -1]]).toJSON() }, 'covariance.data[3] must be at least 0'],
  ];
  for (const [stored, cause] of CASES) {
    t.ok(thrown(() => revive(stored)).startsWith(`RangeError: revive: stored.${cause}`), cause);
  }
  t.end();
});

property('a regression is least squares with a column of ones', (M, N) => {
  const m = 9 * M + N + 3;
  const [X, y] = [filled(m, N), filled(m, 1).data];
  const terms = stackColumns([ones(m), X]);
  const { x, squaredResidual } = leastSquares(terms, y);
  const fit = regression(X, y);
  const gram = multiply(transpose(terms), terms);
  return [
    isNear(parametersOf(fit), x) && isNear([fit.squaredResidual], [squaredResidual]) && fit.rank === N + 1,
    isNear(multiply(fit.covariance, gram), linalg.scale(linalg.identity(N + 1), squaredResidual / (m - N - 1))),
    isNear(fit.predict(X), multiply(terms, x)),
    isNear(regression(asFloats(X), y).coefficients, fit.coefficients, 1e-4),
  ];
}, 20);

property('integer weights are repeated rows, and a ridge is more rows', (M, N) => {
  const m = M + 3 * N + 9;
  const [X, y] = [filled(m, N + 1), filled(m, 1).data];
  const weights = range(m).map((i) => (i < N + 3 ? 1 + below(3) : below(4)));
  const rows = weights.flatMap((weight, i) => new Array(weight).fill(i));
  const [weighted, repeated] = [regression(X, y, { weights }),
    regression(linalg.select(X, { rows }), rows.map((i) => y[i]))];
  const ridge = 10 ** (below(7) - 3);
  const penalties = stackColumns([new Float64Array(N + 1), linalg.scale(linalg.identity(N + 1), Math.sqrt(ridge))]);
  const held = regression(X, y, { ridge });
  return [
    isNear(parametersOf(weighted), parametersOf(repeated)),
    isNear([weighted.squaredResidual, weighted.rSquared], [repeated.squaredResidual, repeated.rSquared]),
    isNear(errorsOf(regression(X, y, { weights: weights.map((weight) => 7 * weight) })), errorsOf(weighted)),
    isNear(parametersOf(held),
      leastSquares(stackRows([stackColumns([ones(m), X]), penalties]), [...y, ...new Float64Array(N + 1)]).x),
    isNear([held.squaredResidual], [Math.hypot(...linalg.subtract(held.predict(X), y)) ** 2]),
    errorsOf(held).every(Number.isNaN),
  ];
}, 15);

test('linalg: tall fits, on both sides of each change of method', (t) => {
  for (const [m, n, sides] of [[255, 3, 1], [256, 3, 2], [700, 14, 20], [17000, 13, 1], [1100, 130, 2]]) {
    const [A, b] = [filled(m, n, () => below(64) / 8), filled(m, sides)];
    for (const source of [A, asFloats(A), A.toArray()]) {
      const { x, rank, squaredResidual } = leastSquares(source, b);
      const residual = linalg.subtract(multiply(A, x), b);
      const squares = range(sides).map((j) => residual.column(j).reduce((sum, r) => sum + r * r, 0));
      t.ok(
        rank === n && isNear(multiply(transpose(A), residual), matrix(n, sides), 1e-13 * m)
          && agree(squaredResidual, squares, 1e-12),
        `${m} by ${n}`,
      );
    }
    t.match(thrown(() => leastSquares(A.set(m - 1, 1, Infinity), b)),
      new RegExp(`^RangeError: leastSquares: A\\[${m - 1}\\]\\[1\\] must be finite`));
  }
  const units = matrix(300, 2, (i, j) => (i % 2 === j ? [1e300, 5e-324][j] : 0));
  t.ok(agree(leastSquares(units, range(300).map((i) => (i % 2 ? 1e-300 : 3))).x, [3e-300, 1e-300 / 5e-324], 1e-13),
    'any units');
  t.end();
});

test('linalg: a small variance is as accurate on both sides of the bound for the Gram matrix', (t) => {
  // Walsh's functions are orthogonal, and this rotation's elements are exact.
  const walsh = (i, k) => ((i >> k) % 2 ? -1 : 1);
  const rotation = matrix(4, 4, (i, j) => Number(i === j) - 0.5);
  for (const m of [64, 4096]) {
    for (const least of [2 ** -5.9, 2 ** -6.1, 2 ** -22]) {
      const lengths = [1, 0.5, 0.25, least];
      const X = linalg.add(multiply(matrix(m, 4, (i, k) => lengths[k] * walsh(i, k)), rotation), 3);
      const { variances, components, mean } = pca(X, 4);
      t.ok(agree(variances, lengths.map((length) => length ** 2 * m / (m - 1)), least < 1e-3 ? 1e-8 : 1e-10),
        `${m} rows, down to ${least}`);
      t.ok(isNear(components[3], [0.5, 0.5, 0.5, -0.5], 1e-10) && isNear(mean, ones(4).fill(3)));
    }
  }
  t.end();
});

property('pca agrees with the covariance, is undone by inverseTransform, and can standardize', (M, N) => {
  const m = 2 + (M % 3 === 0 ? 40 * M : M);
  const X = matrix(m, N + 1, (_, j) => (j === 1 ? 0.1 : 100 + random() * 2 ** (j % 4)));
  const k = Math.min(m, N + 1);
  const centred = linalg.subtract(X, linalg.mean(X, { per: 'column' }), { per: 'column' });
  const deviations = linalg.standardDeviation(X, { per: 'column' }).map((deviation) => deviation || 1);
  return [false, true].flatMap((standardize) => {
    const Z = standardize ? linalg.divideElements(centred, deviations, { per: 'column' }) : centred;
    const scatter = multiply(transpose(Z), Z);
    const whole = pca(X, k, { standardize });
    const { components, variances, transform } = pca(X, 1, { standardize });
    return [
      isNear(multiply(scatter, components[0]), components[0].map((x) => x * variances[0] * (m - 1))),
      isNear([whole.totalVariance * (m - 1)], [linalg.trace(scatter)]),
      isNear(transform(X).data, multiply(Z, components[0])),
      isNear(whole.inverseTransform(whole.transform(X)), X)
      && isNear(whole.inverseTransform(whole.transform(X.row(0))), X.row(0)),
    ];
  });
}, 15);

property('revive gives the same bits', (M, N) => {
  const [X, y] = [filled(M + 2, N + 1), filled(M + 2, 1).data];
  const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
  const models = [
    [regression(X, y, { intercept: M % 2 === 0 }), (model) => model.predict(X)],
    [pca(X, 1, { standardize: M % 2 === 0 }), (model) => model.inverseTransform(model.transform(X))],
    [polynomialFit(X.column(0).map((x) => x * (N % 2 ? 1e-200 : 1)), y, Math.min(M, 3)), (model) => model.predict(0)],
    [X, (model) => model.toArray()],
  ];
  return models.map(([model, use]) => {
    const revived = revive(parsed(model));
    return same(revived, model) && same({ ...revived }, { ...model }) && same(use(revived), use(model));
  });
}, 15);

test('linalg: the stored formats open, and a damaged one is refused by cause', (t) => {
  const { Matrix, Pca, Polynomial, Regression } = Object.fromEntries(
    STORED.map((text) => [JSON.parse(text).type, revive(JSON.parse(text))]),
  );
  t.deepEqual([Matrix, Pca, Polynomial, Regression].map((model) => JSON.stringify(model)), STORED);
  t.deepEqual(Matrix.toArray(), [[1, NaN], [-0, -Infinity]]);
  t.ok(agree([...Pca.transform([9, 12]), Polynomial.predict(4), Regression.predict(10)], [2.8, 57, 11]));
  for (const stored of STORED.map((text) => JSON.parse(text))) {
    t.match(thrown(() => revive({ ...stored, version: 2 })),
      /^RangeError: revive: stored.version is 2, which only a later release/);
    const outcomes = Object.entries(stored).flatMap(([key, value]) =>
      [undefined, 'x', {}, ...(Array.isArray(value) ? [[...value, 1], [null, ...value.slice(1)]] : [])]
        .map((spoiled) => thrown(() => revive({ ...stored, [key]: spoiled })))
    );
    t.deepEqual(outcomes.filter((outcome) => !/^(Type|Range)Error: revive: stored\./.test(outcome)), [], stored.type);
  }
  t.match(thrown(() => revive(STORED[0])), /^TypeError: revive: stored must be the object that JSON.parse gave/);
  const fields = parsed(pca(table(3, 2, (i, j) => i * (j + 3)), 1));
  t.ok(agree([fields.mean[1], fields.components[0][1], fields.variances[0], fields.totalVariance], [4, 0.8, 25, 25]),
    'readable by name and index');
  t.end();
});
