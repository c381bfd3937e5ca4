// Version 1 of the bytes of an index. docs/formats.md describes them.
import { askForPages } from '@strided/internal-input';
import { METRICS, type Metric } from '@strided/internal-search';
import { bufferOf, byteOffsetOf, lengthOf, refuse, typeOf } from '@strided/internal-strided';
import { checksumOf } from './checksum.ts';
import { Shelf } from './shelf.ts';

/** The first four bytes are the letters STVX. All numbers are little-endian. */
const MAGIC = 0x58565453;
const VERSION = 1;

const VERSION_AT = 4;
const METRIC_AT = 8;
const DIMENSIONS_AT = 12;
const SIZE_AT = 16;
const NEXT_ID_AT = 24;
const HEADER_BYTES = 32;
const CHECKSUM_BYTES = 4;

/** The longest `Uint8Array` of Node 20. Longer bytes would not open everywhere. */
const MOST_BYTES = 2 ** 32;

export const MOST_DIMENSIONS = 2 ** 24;

function bytesFor(size: number, dimensions: number): number {
  return HEADER_BYTES + size * (8 + 4 * dimensions) + CHECKSUM_BYTES;
}

function newBytes(length: number): Uint8Array {
  if (length > MOST_BYTES) {
    throw new RangeError(`VectorIndex.toBytes: the limit is 2^32 bytes, but this index needs ${length}`);
  }
  try {
    const bytes = new Uint8Array(length);
    askForPages(new Float64Array(bytes.buffer, 0, Math.floor(length / 8)));
    return bytes;
  } catch {
    throw new RangeError(`VectorIndex.toBytes: there is no memory for ${length} bytes`);
  }
}

/**
 * Copies some rows of floats between two lengths of row.
 * Every platform that runs us is little-endian, as the bytes are.
 */
function copyFloats(rows: number, dimensions: number, from: Uint8Array, fromWidth: number, to: Uint8Array,
  toWidth: number): void {
  if (fromWidth === toWidth) return to.set(from.subarray(0, 4 * rows * dimensions));
  for (let i = 0; i < rows; i++) {
    to.set(from.subarray(4 * i * fromWidth, 4 * (i * fromWidth + dimensions)), 4 * i * toWidth);
  }
}

export function writeBytes(metric: Metric, shelf: Shelf): Uint8Array {
  const { size, dimensions } = shelf;
  const bytes = newBytes(bytesFor(size, dimensions));
  const view = new DataView(bytes.buffer);
  view.setUint32(0, MAGIC, true);
  view.setUint32(VERSION_AT, VERSION, true);
  view.setUint32(METRIC_AT, METRICS.indexOf(metric), true);
  view.setUint32(DIMENSIONS_AT, dimensions, true);
  view.setFloat64(SIZE_AT, size, true);
  view.setFloat64(NEXT_ID_AT, shelf.nextId, true);
  let idAt = HEADER_BYTES;
  let floatsAt = HEADER_BYTES + 8 * size;
  shelf.eachBlock((ids, floats) => {
    for (let i = 0; i < ids.length; i++, idAt += 8) view.setFloat64(idAt, ids[i], true);
    copyFloats(ids.length, dimensions, new Uint8Array(floats.buffer), shelf.width, bytes.subarray(floatsAt),
      dimensions);
    floatsAt += 4 * dimensions * ids.length;
  });
  view.setUint32(floatsAt, checksumOf(view, floatsAt), true);
  return bytes;
}

function refuseBytes(cause: string): never {
  throw new RangeError(`VectorIndex.fromBytes: the bytes ${cause}`);
}

function viewOf(bytes: unknown): DataView {
  if (typeOf(bytes) === 'Uint8Array') {
    return new DataView(bufferOf(bytes), byteOffsetOf(bytes), lengthOf(bytes as Uint8Array));
  }
  try {
    return new DataView(bytes as ArrayBuffer);
  } catch {
    return refuse('VectorIndex.fromBytes', 'bytes', 'a Uint8Array or an ArrayBuffer', bytes);
  }
}

function isCount(value: number): boolean {
  return Number.isSafeInteger(value) && value >= 0;
}

/** Checks all that can be checked before any memory is taken. */
function headerOf(view: DataView): { metric: Metric; dimensions: number; size: number; nextId: number } {
  const length = view.byteLength;
  if (length >= 4 && view.getUint32(0, true) !== MAGIC) refuseBytes('are not those of a VectorIndex');
  const version = length >= 8 ? view.getUint32(VERSION_AT, true) : VERSION;
  if (version > VERSION) {
    refuseBytes(`are of version ${version}, which only a later release can open; this one opens ${VERSION}`);
  }
  if (length < bytesFor(0, 0)) refuseBytes(`are cut short: there are ${length}, which is less than a header`);

  const metric = METRICS[view.getUint32(METRIC_AT, true)];
  const dimensions = view.getUint32(DIMENSIONS_AT, true);
  const size = view.getFloat64(SIZE_AT, true);
  const nextId = view.getFloat64(NEXT_ID_AT, true);
  const isSound = version === VERSION && metric && dimensions > 0 && dimensions <= MOST_DIMENSIONS && isCount(size)
    && isCount(nextId);
  if (!isSound) refuseBytes('are damaged: the header is not valid');
  const stated = bytesFor(size, dimensions);
  if (length !== stated) {
    const fault = length < stated ? 'cut short' : 'too long';
    refuseBytes(`are ${fault}, or damaged: there are ${length}, but the header says ${stated}`);
  }
  const end = length - CHECKSUM_BYTES;
  if (checksumOf(view, end) !== view.getUint32(end, true)) refuseBytes('are damaged: the checksum does not match');
  return { metric, dimensions, size, nextId };
}

export function readBytes(bytes: unknown): { metric: Metric; shelf: Shelf } {
  const view = viewOf(bytes);
  const { metric, dimensions, size, nextId } = headerOf(view);
  const shelf = new Shelf(dimensions, metric);
  shelf.nextId = nextId;
  let previous = -1;
  const placeOf = (i: number): number => HEADER_BYTES + 8 * size + 4 * dimensions * i;
  shelf.append('VectorIndex.fromBytes', {
    count: size,
    read(first, ids, floats, width) {
      for (let i = first; i < first + ids.length; i++) {
        const id = view.getFloat64(HEADER_BYTES + 8 * i, true);
        if (!(isCount(id) && id > previous && id < nextId)) refuseBytes(`are damaged: vector ${i} has the id ${id}`);
        previous = id;
        ids[i - first] = id + 0;
      }
      const stored = new Uint8Array(view.buffer, view.byteOffset + placeOf(first), 4 * dimensions * ids.length);
      copyFloats(ids.length, dimensions, stored, dimensions, new Uint8Array(floats.buffer), width);
    },
    refuse: (i, k) => refuseBytes(`are damaged: vector ${i} holds ${view.getFloat32(placeOf(i) + 4 * k, true)}`),
  });
  return { metric, shelf };
}
