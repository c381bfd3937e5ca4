// The exponential of a matrix.
import { identity, matrix, matrixExponential, scale } from '@strided/linalg';
import { filled, property, random, test } from './generated.ts';
import { agree, range, thrown } from './helpers.ts';
import { isNear, multiply } from './plain-loops.ts';

test('linalg: an exponential does not depend on units, and does not underflow early', (t) => {
  t.ok(agree([matrixExponential([[0, 1e12, 0], [2e-12, 0, 1e-24], [2e12, 0, 1]]).get(0, 0)], [2.70827166], 1e-8));
  const coupled = matrixExponential([[-2, 1e-18, 1e-36], [1e18, -2, 1e-18], [1e36, 1e18, -2]]);
  t.ok(agree([coupled.get(0, 0)], [(1 + 2 * Math.exp(-3)) / 3]));
  const corner = Math.exp(30 * Math.LN10 - 750);
  t.ok(agree([matrixExponential([[-750, 1e30], [0, -750]]).get(0, 1)], [corner], 1e-12));
  t.ok(agree([matrixExponential([[-750, 0], [1e30, -750]]).get(1, 0)], [corner], 1e-12));
  t.ok(agree([matrixExponential([[-750, 1e30], [1e-60, -750]]).get(0, 1)], [corner], 1e-11));
  // Balancing makes every element of this ring small, though its far corner is the largest of the result.
  const n = 30;
  const ring = matrix(n, n, (i, j) => (j === i + 1 ? 100 : i === n - 1 && j === 0 ? 1e-100 : 0));
  t.ok(
    agree([matrixExponential(ring).get(0, n - 1)], [range(n - 1).reduce((term, k) => term * 100 / (k + 1), 1)], 1e-12),
  );
  t.end();
});

test('linalg: an exponential whose squarings cancel is right, or refused', (t) => {
  const outcomes = range(60).map((k) => {
    const a = Math.round(1.5 ** k);
    const call = () => matrixExponential([[3 * a, -9 * a], [a, -3 * a]]).data;
    if (thrown(call).startsWith('RangeError: matrixExponential: ')) return a > 100 ? 'refused' : a;
    return agree(call(), [3 * a + 1, -9 * a, a, 1 - 3 * a], 1e-6) ? 'right' : a;
  });
  t.deepEqual([...new Set(outcomes)], ['right', 'refused']);
  t.end();
});

test('linalg: exponentials with closed forms', (t) => {
  const holds = (A, expected, share = 1e-13) =>
    t.ok(agree(matrixExponential(A).data, expected.flat(), share), JSON.stringify(A));
  holds([[0, 1], [0, 0]], [[1, 1], [0, 1]], 0);
  holds([[0, 0], [0, 0]], [[1, 0], [0, 1]], 0);
  for (const x of [1e-9, 0.01, 0.2, 0.9, 2, 4, 100]) {
    holds([[0, -x], [x, 0]], [[Math.cos(x), -Math.sin(x)], [Math.sin(x), Math.cos(x)]]);
  }
  for (const b of [1e3, 1e17, 1e200]) {
    holds([[1, b], [0, -1]], [[Math.E, b * Math.sinh(1)], [0, 1 / Math.E]]);
    holds([[-3, 0], [b, -3]], [[Math.exp(-3), 0], [b * Math.exp(-3), Math.exp(-3)]]);
    holds([[-b, b], [0, -1]], [[0, b / (b - 1) / Math.E], [0, 1 / Math.E]]);
  }
  holds([[0, 1e10], [1e-10, 0]], [[Math.cosh(1), 1e10 * Math.sinh(1)], [1e-10 * Math.sinh(1), Math.cosh(1)]]);
  const [slow, fast] = [Math.exp(-1), Math.exp(-17)];
  holds([[-49, 24], [-64, 31]], [[3 * fast - 2 * slow, 1.5 * (slow - fast)], [4 * (fast - slow), 3 * slow - 2 * fast]],
    1e-12);
  holds([[-1000, 3000], [1000, -3000]], [[0.75, 0.75], [0.25, 0.25]], 1e-11);
  t.match(thrown(() => matrixExponential([[800, 1], [1, 0]])),
    /^RangeError: matrixExponential: the result is too large/);
  holds([[-1e20, 1], [1, -1e20]], [[0, 0], [0, 0]], 0);
  holds([[0, -1e9], [1e9, 0]], [[Math.cos(1e9), -Math.sin(1e9)], [Math.sin(1e9), Math.cos(1e9)]], 1e-5);
  for (const A of [[[0, 1e17], [-1e17, 0]], [[0, 1e308], [-1e308, 0]], [[-1e18, 1e18], [1e18, -1e18]]]) {
    t.match(thrown(() => matrixExponential(A)), /^RangeError: matrixExponential: A is so large/);
  }
  t.end();
});

property('exp(A)*exp(-A) is the identity, and exp(A) the square of exp(A/2)', (n) => {
  const A = scale(filled(n, n), 10 ** (3.5 * random() - 3) / Math.sqrt(n + 1));
  const [E, half] = [A, scale(A, 0.5)].map((B) => matrixExponential(B));
  return [isNear(multiply(E, matrixExponential(scale(A, -1))), identity(n), 1e-12),
    isNear(multiply(half, half), E, 1e-13)];
}, 30);
