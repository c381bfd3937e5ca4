import test from 'tape';
import { VectorIndex, backend } from '@strided/search';
import { randomFrom } from '../../../tools/common/random.ts';
import { METRICS, SEED, plainScan, testExactSearch, textOf } from '../../../tools/testing/suites/search.ts';

const random = randomFrom(SEED);
const below = (n) => Math.floor(n * random());
const drawn = (rows, columns) =>
  Array.from({ length: rows }, () => Array.from({ length: columns }, () => Math.fround(random() - 0.3)));

function indexOf(metric, points) {
  const index = new VectorIndex({ dimensions: points[0].length, metric });
  index.add(points);
  return index;
}

testExactSearch(test, 'search', (metric, points) => {
  const index = indexOf(metric, points);
  return (queries, k) => index.search(queries, k);
}, Math.fround);

test('search: known values', (t) => {
  const index = new VectorIndex({ dimensions: 2, metric: 'cosine' });
  t.deepEqual([index.search([1, 0], 2).indices, index.add([[0, 5], [3, 4], [9, 0]]), index.add([])], [[], 0, 3]);
  t.deepEqual(index.search([1, 0], 2), { indices: [2, 1], distances: Float64Array.of(0, 0.4) });
  t.deepEqual([index.search([], 2), index.search([1, 0], 0).indices], [[], []]);
  t.deepEqual([index.remove(2), index.remove(2), index.remove(0.5), index.get(2),
    index.add({ dims: [2], data: [0.1, -0] })], [true, false, false, undefined, 3]);
  t.deepEqual([...index.get(3)], [Math.fround(0.1), -0]);
  t.deepEqual([index.size, index.dimensions, index.metric, Reflect.set(index, 'size', 9)], [3, 2, 'cosine', false]);
  t.match(backend, /^(avx512|avx2|sse2|neon|scalar|wasm|js)$/);
  t.end();
});

test('search: an index is not lost to JSON in silence', (t) => {
  t.throws(() => JSON.stringify({ index: new VectorIndex({ dimensions: 2 }) }), /^TypeError: VectorIndex: .*toBytes/);
  t.end();
});

test('search: a refused call leaves the index as it was', (t) => {
  const index = indexOf('euclidean', drawn(50, 2));
  const before = `${index.toBytes()}`;
  const meddling = { shape: [2], get: () => index.add([1, 2]) };
  const CASES = [
    [() => index.add([1, 2, 3]), /^RangeError: VectorIndex.add: the index has 2 dimensions, but vectors has 3/],
    [() => index.add([...drawn(99, 2), [1, NaN]]), /^RangeError: VectorIndex.add: vectors\[99\]\[1\] must be a finite/],
    [() => index.add([[1, 2], [1e39, 0]]), /^RangeError: .*that a float can hold/],
    [() => index.add([[1, 2], [1, '2']]), /^TypeError: VectorIndex.add: vectors\[1\]\[1\] must be a number/],
    [() => index.add([1, 2], 'label'), /^TypeError: VectorIndex.add: it takes at most 1/],
    [() => index.add(meddling), /^TypeError: VectorIndex.add: the index may not change/],
    [() => index.remove('1'), /^TypeError: VectorIndex.remove: id must be a number/],
    [() => index.search([1, Infinity], 1), /^RangeError: VectorIndex.search: queries\[1\] must be finite/],
    [() => index.search([[1]], 1), /^RangeError: VectorIndex.search: the index has 2 dimensions/],
    [() => index.search([1, 2], -1), /^RangeError: VectorIndex.search: k/],
    [() => index.search([1, 2], 1, { metric: 'dot' }), /^TypeError: VectorIndex.search: an option must be 'filter'/],
    [() => index.search([1, 2], 1, { filter: (id) => index.remove(id) }),
      /^TypeError: VectorIndex.remove: the index may not change/],
    [() => index.search([1, 2], 1, { filter: () => Promise.resolve(false) }), /^TypeError: .*Promise/],
    [() => index.search([1, 2], 1, { filter: () => JSON.parse('{') }), /^SyntaxError/],
    [() => index.search([1, 2], 1, { among: 3 }), /^TypeError: VectorIndex.search: among must be a list of ids/],
    [() => index.search([1, 2], 1, { among: [1, '2'] }), /^TypeError: VectorIndex.search: among\[1\] must be a number/],
    [() => new VectorIndex({ dimensions: 0 }), /^RangeError: VectorIndex: dimensions/],
    [() => new VectorIndex({ dimensions: 2, metric: 'l2' }), /^TypeError: VectorIndex: metric/],
    [() => new VectorIndex(2), /^TypeError: VectorIndex: options/],
  ];
  for (const [call, expected] of CASES) t.throws(call, expected);
  t.equal(`${index.toBytes()}`, before);
  t.equal(index.add([1, 2]), 50, 'and it still works');
  t.end();
});

test('search: random runs of add, remove and search', (t) => {
  // The widest of these outgrows the size from which WebAssembly holds a chunk.
  for (const [k, dimensions] of [3, 8, 301].entries()) {
    const metric = METRICS[k];
    let index = new VectorIndex({ dimensions, metric });
    const points = new Map();
    let nextId = 0;
    let faults = 0;
    for (let step = 0; step < 60; step++) {
      const added = drawn([0, 1, 1, 60][below(4)], dimensions);
      if (index.add(added) !== nextId) faults++;
      for (const point of added) points.set(nextId++, point);
      for (let removals = below(step === 50 ? 9999 : 12); removals > 0; removals--) {
        const id = below(nextId + 1);
        if (`${index.get(id)}` !== `${points.get(id)}` || index.remove(id) !== points.delete(id)) faults++;
      }
      if (step % 20 === 9) index = VectorIndex.fromBytes(index.toBytes());
      const queries = drawn(step % 10 === 0 ? 7 : 1, dimensions);
      // A filter may search too.
      const filter = (id) => (id === 5 && index.search(drawn(1, dimensions), 1), step % 3 > 0 || id % 4 === 1);
      const allowed = [...points].filter(([id]) => filter(id));
      const expected = queries.map((query) => textOf(plainScan(metric, query, allowed, 1 + step % 7)));
      if (
        `${index.search(queries, 1 + step % 7, { filter }).map(textOf)}` !== `${expected}` || index.size !== points.size
      ) faults++;
      const among = Array.from({ length: below(step % 10 ? 40 : 2000) }, () => below(nextId + 5) - 2);
      const some = allowed.filter(([id]) => among.includes(id));
      if (textOf(index.search(queries[0], 4, { among, filter })) !== textOf(plainScan(metric, queries[0], some, 4))) {
        faults++;
      }
      if (`${index.ids()}` !== `${[...points.keys()]}`) faults++;
    }
    t.equal(faults, 0, `${metric}, seed ${SEED}`);
  }
  t.end();
});

test('search: vectors on an offset come back whole, and so do those that stray from it', (t) => {
  const near = (count) => drawn(count, 5).map((x) => x.map((noise, k) => (k < 4 ? Math.fround(noise + 300) : -0)));
  const strays = [[1e-3, 0.1, -300, 1e30, 7], [149.99, 600.1, 300, 300, 0], [0, 0, 0, 0, 0]].map((x) =>
    x.map(Math.fround)
  );
  const points = [...near(300), ...strays, ...near(50)];
  // The centre is chosen during the second call.
  const index = indexOf('euclidean', points.slice(0, 200));
  index.add(points.slice(200, 302));
  index.add(points.slice(302));
  for (const own of [index, VectorIndex.fromBytes(index.toBytes())]) {
    t.ok(points.every((point, id) => point.every((x, k) => Object.is(x, own.get(id)[k]))));
    const queries = [...near(4), ...strays];
    const expected = queries.map((query) => textOf(plainScan('euclidean', query, [...points.entries()], 3)));
    t.deepEqual([own.search(queries, 3).map(textOf), queries.map((query) => textOf(own.search(query, 3)))], [expected,
      expected]);
  }
  let asked = 0;
  index.search(points[0], 1, { filter: () => ++asked });
  t.ok(asked < 30, `the screen left ${asked} to measure`);
  t.end();
});
