import test from 'tape';
import { Complex128Array } from '@strided/complex';
import zlacgv from '@strided/zlacgv';
import { comparer, each } from '../../../tools/testing/oracles/compare.ts';
import { testContract } from '../../../tools/testing/suites/contract.ts';
import { counting, refusalFault, resizableBuffer } from '../../../tools/testing/inputs/bad-calls.ts';
import { LANES, SIZES, padded } from '../../../tools/testing/inputs/strided-views.ts';
import * as described from './definition.ts';

const { definition } = described;
const agrees = comparer(zlacgv.ndarray, definition);
const shaped = (buffer, byteOffset, length) => ({ buffer, byteOffset, length, BYTES_PER_ELEMENT: 16 });

testContract(test, 'zlacgv', zlacgv, described);

test('zlacgv: known values, in each kind of array', (t) => {
  for (const n of [2, 1000]) {
    for (
      const wrap of [(parts) => parts, (parts) => new Complex128Array(parts.buffer, 8, n),
        (parts) => shaped(parts.buffer, 8, n)]
    ) {
      const parts = padded([9, 1, 2, 3, 0], 2 * n + 1).subarray(1);
      const zx = wrap(parts);
      t.equal(zlacgv(n, zx, 1), zx);
      t.deepEqual([...parts.slice(0, 4)], [1, -2, 3, -0]);
    }
  }
  t.deepEqual([...zlacgv(2, counting(6), -2)], [1, -2, 3, 4, 5, -6], 'a negative stride starts at the far end');
  t.deepEqual([...zlacgv(2, Float64Array.of(1, 0, 0, 0, 1, -0), 2)], [1, -0, 0, 0, 1, 0],
    'zeros change sign at any stride');
  t.deepEqual([...zlacgv(-1, counting(2), 1)], [1, 2], 'a negative N does nothing');
  t.end();
});

test('zlacgv: every size, stride and alignment', (t) => {
  for (const stride of [1, -1, 2, -3, 0]) {
    agrees(t, `stride ${stride}`,
      each([SIZES, LANES],
        (N,
          lane) => [N, counting(2 * N * Math.abs(stride) + 24).subarray(lane), stride, 1 + N * Math.max(-stride, 0)]));
  }
  agrees(t, 'long enough to prefetch',
    each([[140000, 140003], [0, 1, 4]], (N, lane) => [N, counting(2 * N + 24).subarray(lane), 1, 1]));
  t.end();
});

test('zlacgv: wrong and short complex arrays', (t) => {
  const refuses = (title, zx, Kind, cause) => t.equal(refusalFault(zlacgv, [2, zx, 1], Kind, cause), undefined, title);
  const wrong = /^zlacgv: zx must be a Complex128Array or a Float64Array/;
  refuses('a plain array', [1, 2, 3, 4], TypeError, wrong);
  refuses('a Float32Array', new Float32Array(8), TypeError, wrong);
  refuses('single precision', { ...shaped(new ArrayBuffer(32), 0, 4), BYTES_PER_ELEMENT: 8 }, TypeError, wrong);
  refuses('no real buffer', shaped({ byteLength: 32, length: 4 }, 0, 2), TypeError, wrong);
  refuses('an odd byte offset', shaped(new ArrayBuffer(64), 4, 2), TypeError, wrong);
  refuses('half an element short', counting(3), RangeError, /zx has 1 elements/);
  refuses('shorter than its buffer', shaped(new ArrayBuffer(64), 0, 1), RangeError, /zx has 1 elements/);
  refuses('a length that lies', shaped(new ArrayBuffer(24), 0, 100), RangeError, /zx has 1 elements/);

  const shrunken = resizableBuffer(48);
  const detached = new ArrayBuffer(32);
  const lost = [shaped(shrunken, 16, 2), new Complex128Array(shrunken, 16, 2), shaped(detached, 0, 2),
    new Complex128Array(detached)];
  shrunken.resize(8);
  structuredClone(detached, { transfer: [detached] });
  for (const zx of lost) refuses('a buffer that is gone', zx, RangeError, /zx has 0 elements/);
  t.end();
});
