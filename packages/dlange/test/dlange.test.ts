import test from 'tape';
import dlange from '@strided/dlange';
import { largeTest } from '../../../tools/testing/harness/depth.ts';
import { comparer, each, isNear } from '../../../tools/testing/oracles/compare.ts';
import { testContract } from '../../../tools/testing/suites/contract.ts';
import {
  LANES,
  LAYOUTS,
  ORDERS,
  SHAPES,
  SIZES,
  integers,
  matrix,
  stored,
} from '../../../tools/testing/inputs/strided-views.ts';
import * as described from './definition.ts';

const { NORMS, definition } = described;
const agrees = comparer(dlange.ndarray, definition);
// A long call on copies joins the roots of its blocks, which rounds once more for each halving.
const agreesInBlocks = comparer(dlange.ndarray, definition,
  dlange.backend === 'wasm' ? (a, b) => Object.is(a, b) || isNear(a, b, 4) : undefined);
const call = (norm, M, N, layout, lane,
  at = integers(M + N)) => [norm, M, N, ...matrix(M, N, at, LAYOUTS[layout](M, N), NaN, lane)];

testContract(test, 'dlange', dlange, described);

test('dlange: known values', (t) => {
  for (const order of ORDERS) {
    for (const n of [0, 70]) {
      const of = (norm, rows) => dlange(order, norm, n || rows.length, n || rows[0].length, ...stored(order, rows, n));
      const square = (value) => [[value, value], [value, value]];
      t.deepEqual(NORMS.map((norm) => of(norm, [[1, 4, 7, 10], [2, 5, 8, 11], [3, 6, 9, 12]])), [12, 33, 30,
        Math.sqrt(650)]);
      t.equal(of('max', [[-5, 1]]), 5);
      t.deepEqual(NORMS.map((norm) => of(norm, [[0, NaN, 0], [0, 0, -1]])), [NaN, NaN, NaN, NaN]);
      t.deepEqual(NORMS.map((norm) => of(norm, [[Infinity, NaN], [-Infinity, 0]])), [NaN, NaN, NaN, NaN],
        'NaN wins over Infinity');
      t.deepEqual(NORMS.map((norm) => of(norm, square(-0))), [0, 0, 0, 0], 'zeros give +0');
      t.ok(isNear(of('frobenius', square(1e200)), 2e200), 'no overflow');
      t.ok(isNear(of('frobenius', square(1e-200)), 2e-200), 'no underflow');
      t.equal(of('frobenius', square(Number.MIN_VALUE)), 2 * Number.MIN_VALUE, 'subnormals');
    }
    t.equal(dlange(order, 'max', -1, 2, [], 2), 0, 'a negative size is empty');
  }
  t.end();
});

test('dlange: work is never touched', (t) => {
  const work = new Proxy([], { get: () => t.fail('read'), set: () => t.fail('written') });
  t.equal(dlange('column-major', 'infinity', 2, 2, Float64Array.of(1, 2, 3, 4), 2, work), 6);
  t.equal(dlange.ndarray('infinity', 2, 2, Float64Array.of(1, 2, 3, 4), 1, 2, 0, work, 1, 99), 6);
  t.end();
});

largeTest(test, 'dlange: lines that are both longer than a block and more than a strip', (t) => {
  // The rows overlap to keep the array small, and only one column holds both of its own ends.
  const M = 16385;
  const N = 4100;
  const A = new Float64Array(2 * M + N);
  for (const lane of [0, 1]) {
    for (const j of [0, 2047, 2048, N - 1]) {
      A.fill(1);
      A[lane + j] = A[lane + j + 2 * (M - 1)] = -9;
      t.equal(dlange.ndarray('one', M, N, A, 2, 1, lane), M + 16, `column ${j}`);
    }
  }
  t.end();
});

for (const norm of NORMS) {
  test(`dlange: the ${norm} norm in every layout and size`, (t) => {
    for (const layout of Object.keys(LAYOUTS)) {
      agrees(t, layout, each([SHAPES], ([M, N]) => call(norm, M, N, layout, (M + N) % 8)));
    }
    agrees(t, 'each alignment',
      each([ORDERS, LANES, [5, 16, 41]], (layout, lane, n) => call(norm, n, 24, `padded ${layout}`, lane)));

    // The largest line comes last, so that a strip or block that is dropped shows.
    const long = [1025, 2047, 2049, 4095, 4097, 16385].flatMap((n) => [[n, 9], [9, n]]);
    agreesInBlocks(t, 'past the ends of strips and blocks',
      each([long, ['row-major', 'padded column-major']],
        ([M, N], layout) =>
          call(norm, M, N, layout, 3, (i, j) => (i === M - 1 && j === N - 1 ? -1e5 : integers(1)(i, j)))));
    t.end();
  });

  test(`dlange: the ${norm} norm sees a value in every place`, (t) => {
    for (const value of [-1000, NaN, -Infinity]) {
      agrees(t, String(value),
        each([SIZES.slice(0, 75), ['column-major', 'padded row-major']],
          (k, layout) => call(norm, 75, 13, layout, k % 8, (i, j) => (i === k && j === k % 13 ? value : 1))));
    }
    t.end();
  });
}

test('dlange: large arrays of other types', (t) => {
  for (const [norm, [M, N], layout] of each([NORMS, [[130, 131], [20001, 1], [1, 20001]], ORDERS], (...args) => args)) {
    const args = call(norm, M, N, layout, 1);
    const narrow = args.with(3, Int8Array.from(args[3]));
    t.ok(isNear(dlange.ndarray(...narrow), definition(...args), 4), `${norm}, ${M} by ${N}, ${layout}`);
  }
  t.end();
});

test('dlange: a getter that calls dlange does not disturb the sums of a strip', (t) => {
  const other = new Float64Array(100).fill(7);
  const A = Object.defineProperty(new Array(100).fill(1), 55, {
    get: () => dlange('row-major', 'one', 10, 10, other, 10) / 70,
  });
  t.equal(dlange('row-major', 'one', 10, 10, A, 10), 10);
  t.end();
});
