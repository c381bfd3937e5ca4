// CRC-32, as in zlib and PNG, eight bytes at a time.
// Kounavis and Berry, "A systematic approach to building high performance software-based CRC generators", 2005.

const POLYNOMIAL = 0xedb88320;

/** Table t, from place 256*t on, gives the remainder of a byte that t more bytes follow. */
function makeTables(): Int32Array {
  const tables = new Int32Array(8 * 256);
  for (let k = 0; k < tables.length; k++) {
    let remainder = k < 256 ? k : tables[k - 256];
    for (let bit = 0; bit < 8; bit++) remainder = remainder >>> 1 ^ (remainder & 1 ? POLYNOMIAL : 0);
    tables[k] = remainder;
  }
  return tables;
}

const TABLES = /* @__PURE__ */ makeTables();

/** The remainder of four bytes, which `later` more bytes follow. */
function remainderOf(word: number, later: number): number {
  const first = 256 * later;
  return TABLES[first + 768 + (word & 255)] ^ TABLES[first + 512 + (word >>> 8 & 255)]
    ^ TABLES[first + 256 + (word >>> 16 & 255)] ^ TABLES[first + (word >>> 24)];
}

/** Of the bytes before `end`, which is a multiple of four. */
export function checksumOf(bytes: DataView, end: number): number {
  let sum = end % 8 ? remainderOf(~bytes.getInt32(0, true), 0) : -1;
  for (let at = end % 8; at < end; at += 8) {
    sum = remainderOf(sum ^ bytes.getInt32(at, true), 4) ^ remainderOf(bytes.getInt32(at + 4, true), 0);
  }
  return ~sum >>> 0;
}
