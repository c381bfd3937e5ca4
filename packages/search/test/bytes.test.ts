import test from 'tape';
import { VectorIndex } from '@strided/search';
import { randomFrom } from '../../../tools/common/random.ts';
import { SEED } from '../../../tools/testing/suites/search.ts';
import { checksumOf } from '../lib/checksum.ts';

/** Version 1, which every later release must open: the header, two ids, their floats, and zlib's CRC-32 of all that. */
const FIXTURE = Uint8Array.from([
  '5354565801000000010000000300000000000000000000400000000000001040',
  '00000000000000000000000000000040',
  '0000803f0000004000004040cdcccc3d000000800000a0c0',
  '78a3594e',
].join('').match(/../g), (pair) => parseInt(pair, 16));

function refusalOf(bytes) {
  try {
    return VectorIndex.fromBytes(bytes);
  } catch (error) {
    return String(error);
  }
}

test('search: version 1 of the bytes', (t) => {
  const shifted = Uint8Array.of(0, ...FIXTURE).subarray(1);
  for (const bytes of [FIXTURE, FIXTURE.buffer, shifted]) {
    const index = VectorIndex.fromBytes(bytes);
    t.deepEqual([index.metric, index.dimensions, index.size, index.get(1)], ['cosine', 3, 2, undefined]);
    t.deepEqual([...index.get(0), ...index.get(2)], [1, 2, 3, Math.fround(0.1), -0, -5]);
    t.deepEqual(index.toBytes(), FIXTURE);
    t.equal(index.add([1, 1, 1]), 4, 'no id is used again');
  }
  t.end();
});

test('search: bytes that are cut short, changed or later are refused by cause', (t) => {
  const places = [...FIXTURE.keys()];
  t.deepEqual(places.filter((end) => !/^RangeError: .*cut short/.test(refusalOf(FIXTURE.slice(0, end)))), []);
  const flipped = places.flatMap((at) => [1, 16, 128].map((bit) => refusalOf(FIXTURE.with(at, FIXTURE[at] ^ bit))));
  t.deepEqual(flipped.filter((outcome) => !/^RangeError: .*(not those of|later release|damaged)/.test(outcome)), []);
  t.match(refusalOf(FIXTURE.with(4, 2)), /version 2, which only a later release can open/);
  t.match(refusalOf(Uint8Array.of(...FIXTURE, 0)), /too long/);
  t.match(refusalOf([...FIXTURE]), /^TypeError: VectorIndex.fromBytes: bytes must be a Uint8Array/);
  t.end();
});

test('search: fuzzed bytes with a right checksum are refused, or give a sound index', (t) => {
  const random = randomFrom(SEED);
  const oneOf = (list) => list[Math.floor(random() * list.length)];
  const counts = { opened: 0, refused: 0, wrong: 0 };
  for (let run = 0; run < 3000; run++) {
    const bytes = FIXTURE.slice();
    const view = new DataView(bytes.buffer);
    const end = bytes.length - 4;
    const at = 4 * Math.floor(random() * (end / 4 - 1));
    if (run % 2) view.setFloat64(at, oneOf([0, 1, 2, 3, -1, 0.5, 1e9, 2 ** 53, NaN, Infinity]), true);
    else view.setUint32(at, oneOf([0, 1, 2, 2 ** 24, 0x7f800000, 2 ** 32 * random()]), true);
    view.setUint32(end, checksumOf(view, end), true);
    const outcome = refusalOf(bytes);
    if (/^RangeError: VectorIndex.fromBytes: the bytes/.test(outcome)) counts.refused++;
    else if (outcome.search([1, 1, 1], 9).indices.every((id) => outcome.get(id).every(Number.isFinite))) {
      counts.opened++;
    } else counts.wrong++;
  }
  t.ok(counts.opened > 100 && counts.refused > 100 && counts.wrong === 0, `${JSON.stringify(counts)}, seed ${SEED}`);
  t.end();
});
