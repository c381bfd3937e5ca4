// No function changes an input, shares memory with one, or reads past its real length.
import * as linalg from '@strided/linalg';
import { FUNCTIONS, callsOf } from './calls.ts';
import { filled, random, test } from './generated.ts';
import { thrown } from './helpers.ts';
import { multiply, transpose } from './plain-loops.ts';

const { Matrix, identity } = linalg;

/** From order 91, a result lies in memory that was not cleared. */
const ORDERS = [3, 20, 91];

function problemOf(n) {
  const half = filled(n, n, () => (random() - 0.5) / n);
  return [linalg.add(multiply(half, transpose(half)), identity(n)), filled(n, 1, () => 1 + random()).data];
}

function arraysIn(value) {
  if (value instanceof Float64Array) return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(arraysIn) : [];
}

/** A result, and those of its methods. */
function resultsOf(name, A, b) {
  const result = linalg[name](...callsOf(A, b)[name]);
  return [result, result.solve?.(b), result.transform?.(b), result.inverseTransform?.([1]), result.predict?.(b)];
}

test('linalg: no input is changed or shared with a result, and every cell of a result is written', (t) => {
  for (const n of ORDERS) {
    const [A, b] = problemOf(n);
    const before = `${A.data} ${b}`;
    const faults = FUNCTIONS.filter((name) => {
      const arrays = arraysIn(resultsOf(name, A, b));
      // A regression without spare observations has no errors.
      const isWritten = name === 'regression' || arrays.every((array) => !array.includes(NaN));
      const ownsMemory = arrays.every((array) => array.byteLength === array.buffer.byteLength);
      for (const array of arrays) array.fill(NaN);
      return !isWritten || !ownsMemory || before !== `${A.data} ${b}`;
    });
    t.deepEqual(faults, [], `order ${n}`);
  }
  t.end();
});

test('linalg: an array that lies about its length is read by its real one, or refused by name', (t) => {
  for (const n of ORDERS.slice(0, 2)) {
    const [A, b] = problemOf(n);
    for (const length of [0, 1, 1e4]) {
      const lying = (data) => Object.defineProperty(data.slice(), 'length', { value: length });
      const liars = [Object.assign(new Matrix(n, n), { data: lying(A.data) }), lying(b)];
      const faults = FUNCTIONS.filter((name) =>
        JSON.stringify(resultsOf(name, ...liars)) !== JSON.stringify(resultsOf(name, A, b))
      );
      t.deepEqual(faults, [], `order ${n}, with a length of ${length}`);
    }
  }
  const short = Object.defineProperty(new Float64Array(4), 'length', { value: 1e4 });
  t.match(thrown(() => linalg.scale(new Matrix(100, 100, short), 2)), /^RangeError: scale: a is 100 by 100, but/);
  t.end();
});

test('linalg: an input that a getter or a callback detaches is refused by name', (t) => {
  for (const n of [3, 100]) {
    const [given, vector] = problemOf(n);
    let victim;
    const detach = () => victim.byteLength > 0 && structuredClone(victim.buffer, { transfer: [victim.buffer] });
    const A = () => new Matrix(n, n, victim = given.data.slice());
    const x = () => (victim = vector.slice());
    const B = { rows: n, columns: n, get: (i, j) => (detach(), given.get(i, j)) };
    const y = { shape: [n], get: (i) => (detach(), vector[i]) };
    const CALLS = [
      ...['add', 'subtract', 'multiplyElements', 'divideElements', 'multiply', 'solve', 'leastSquares', 'distances']
        .map((name) => [name, () => [A(), B]]),
      ...['dot', 'outer', 'regression'].map((name) => [name, () => [x(), y]]),
      ...['stackRows', 'stackColumns'].map((name) => [name, () => [[A(), B]]]),
      ['add', () => [B, given, { into: A() }]],
      ['distances', () => [A(), B, { metric: 'dot' }]],
      ['distances', () => [B, A(), { metric: 'cosine' }]],
      ['map', () => [A(), () => (detach(), 1)]],
      ['nearest', () => [y, A(), 1]],
      ['polynomialFit', () => [x(), y, 1]],
      ['regression', () => [A(), vector, { weights: y }]],
      ['select', () => [A(), {
        rows: {
          get from() {
            return detach(), 0;
          },
        },
      }]],
      ['solveBanded', () => [[x()], y]],
    ];
    for (const [name, argumentsOf] of CALLS) {
      t.match(thrown(() => linalg[name](...argumentsOf())), new RegExp(`^(Range|Type)Error: ${name}: `),
        `${name}, ${n}`);
    }
    t.match(thrown(() => A().setBlock(0, 0, B)), /^RangeError: Matrix.setBlock: .* detached/);
  }
  t.end();
});
