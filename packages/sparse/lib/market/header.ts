// The banner and the sizes of a Matrix Market file.
// Boisvert, Pozo and Remington, "The Matrix Market exchange formats: initial design", 1996.
import { MOST_INDEX } from '../base/compressed.ts';
import { quoted, type Scanner } from './scanner.ts';

export interface Header {
  rows: number;
  columns: number;
  /** The number of entries that follow. */
  count: number;
  isArray: boolean;
  isPattern: boolean;
  /**
   * The factor of an entry's mirror image: 1 if the matrix is symmetric, -1 if skew-symmetric, and 0 if it has none.
   */
  mirror: number;
}

const BANNER = '%%MatrixMarket matrix coordinate real general';

/** A real Hermitian matrix is a symmetric one. */
const MIRRORS = /* @__PURE__ */ new Map([['general', 0], ['symmetric', 1], ['hermitian', 1], ['skew-symmetric', -1]]);

/** The first bytes of what people pass in place of the text, as they decode, and what to say of each. */
const OTHER_FILES: [RegExp, string][] = [
  [/^\p{Cc}[\uFFFD\x8b]/u, 'the file is compressed by gzip. Unpack it first.'],
  [/^PK\p{Cc}{2}|^[^]{257}ustar/u, 'the file is an archive. Unpack the .mtx file in it first.'],
  [/^[^]{0,3}\0[^]\0/, 'the file is UTF-16. Save it as UTF-8.'],
  [/^.*\r?\n[ \d]+\r?\n[rcip][suhzr][ae] /i,
    'this is a Harwell-Boeing file. Use the Matrix Market form of the matrix.'],
  [/^[^\r\n]*\u00a0/, 'the file has no-break spaces, as text from a web page may. Replace them with plain ones.'],
  [/^[^\r\n]*\.mtx(\.gz)?$/i, "this is a file's name. Pass the text or the bytes of the file."],
];

/** The signs of every other kind of file lie within this many characters. */
export const START_LENGTH = 512;

function checkOneOf(scanner: Scanner, name: string, word: string, known: string[]): void {
  if (!known.includes(word)) scanner.refuse(`the ${name} must be '${known.join("' or '")}', but is ${quoted(word)}`);
}

function readSize(scanner: Scanner, name: string): number {
  const size = scanner.integer(name);
  if (size < 0 || size > MOST_INDEX) scanner.refuse(`the ${name} must be from 0 to 2^31 - 1, but is ${size}`);
  return size;
}

/** `start` is the start of the text, by which a file of another kind is named. */
export function readHeader(scanner: Scanner, start: string): Header {
  if (!scanner.nextLine(false)) scanner.refuse('the file is empty');
  const banner = /^%%? ?matrixmarket (.*)/.exec(scanner.words().join(' ').toLowerCase());
  if (!banner) {
    const other = OTHER_FILES.find(([sign]) => sign.test(start));
    scanner.refuse(other?.[1] ?? `the file must start with a banner, such as '${BANNER}'`);
  }
  const [object, format = '', field = '', symmetry = ''] = banner[1].split(' ');
  checkOneOf(scanner, 'object', object, ['matrix']);
  checkOneOf(scanner, 'format', format, ['coordinate', 'array']);
  if (field === 'complex') scanner.refuse('the matrix is complex, and only real ones are supported');
  const isArray = format === 'array';
  checkOneOf(scanner, 'field', field, ['real', 'double', 'integer', ...(isArray ? [] : ['pattern'])]);
  checkOneOf(scanner, 'symmetry', symmetry, [...MIRRORS.keys()]);
  const mirror = MIRRORS.get(symmetry) ?? 0;

  if (!scanner.nextLine()) scanner.refuse('the file ends before the line with its sizes');
  const rows = readSize(scanner, 'number of rows');
  const columns = readSize(scanner, 'number of columns');
  const inArray = mirror === 0 ? rows * columns : rows * (rows + mirror) / 2;
  const count = isArray ? inArray : readSize(scanner, 'number of entries');
  scanner.endLine('the sizes');
  if (mirror !== 0 && rows !== columns) {
    scanner.refuse(`a ${symmetry} matrix must be square, but is ${rows} by ${columns}`);
  }
  return { rows, columns, count, isArray, isPattern: field === 'pattern', mirror };
}
