// CRC-32, as in zlib and PNG, four bytes at a time.
// Kounavis and Berry, "A systematic approach to building high performance software-based CRC generators", 2005.

const POLYNOMIAL = 0xedb88320;

/** Table t, from place 256*t on, gives the remainder of a byte that t more bytes follow. */
function makeTables(): Int32Array {
  const tables = new Int32Array(4 * 256);
  for (let k = 0; k < tables.length; k++) {
    let remainder = k < 256 ? k : tables[k - 256];
    for (let bit = 0; bit < 8; bit++) remainder = remainder >>> 1 ^ (remainder & 1 ? POLYNOMIAL : 0);
    tables[k] = remainder;
  }
  return tables;
}

const TABLES = /* @__PURE__ */ makeTables();

/** Of the bytes before `end`, which is a multiple of four. */
export function checksumOf(bytes: DataView, end: number): number {
  let sum = -1;
  for (let at = 0; at < end; at += 4) {
    sum ^= bytes.getInt32(at, true);
    sum = TABLES[768 + (sum & 255)] ^ TABLES[512 + (sum >>> 8 & 255)] ^ TABLES[256 + (sum >>> 16 & 255)]
      ^ TABLES[sum >>> 24];
  }
  return ~sum >>> 0;
}
