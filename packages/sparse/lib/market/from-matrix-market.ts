import { checkSurplus } from '@strided/internal-input';
import { refuse } from '@strided/internal-strided';
import { assemble, newTriplets, type Triplets } from '../base/assemble.ts';
import type { Pattern } from '../base/compressed.ts';
import { placeOf } from '../base/elements.ts';
import { toSparseMatrix, type SparseMatrix } from '../base/sparse-matrix.ts';
import { START_LENGTH, readHeader, type Header } from './header.ts';
import { Scanner } from './scanner.ts';

const CALLER = 'fromMatrixMarket';

/** The entries as the file gives them, each with its line. */
interface Listed extends Triplets {
  lines: Int32Array;
}

function textOf(source: unknown): string {
  // Node keeps a byte order mark when it reads a file as text.
  if (typeof source === 'string') return source.replace(/^\uFEFF/, '');
  if (source instanceof ArrayBuffer || ArrayBuffer.isView(source)) return new TextDecoder().decode(source);
  return refuse(CALLER, 'text', 'a string, or UTF-8 bytes', source);
}

function readIndex(scanner: Scanner, name: string, size: number): number {
  const index = scanner.integer(name);
  if (index >= 1 && index <= size) return index - 1;
  return scanner.refuse(
    `the ${name} must be from 1 to ${size}, but is ${index}${index === 0 ? '. Indices count from 1.' : ''}`,
  );
}

function readEntries(scanner: Scanner, { rows, columns, count, isArray, isPattern, mirror }: Header): Listed {
  const layout = isArray ? 'the value' : isPattern ? 'the row and the column' : 'the row, the column and the value';
  // Each word takes a character, and one more stands before it.
  if (2 * count * (isArray ? 1 : isPattern ? 2 : 3) > scanner.charactersLeft) {
    scanner.refuse(`the header gives ${count} entries, but the text is too short for them, and has too few`);
  }
  const listed = { ...newTriplets(count), lines: new Int32Array(count) };
  // An array lists its columns in turn: all of each, or the part on and below the diagonal, or below it.
  const topOf = (j: number): number => (mirror === 0 ? 0 : mirror > 0 ? j : j + 1);
  for (let k = 0, i = topOf(0), j = 0; k < count; k++, i++) {
    if (!scanner.nextLine()) scanner.refuse(`too few entries: the header gives ${count}, but the file ends after ${k}`);
    if (!isArray) {
      i = readIndex(scanner, 'row', rows);
      j = readIndex(scanner, 'column', columns);
    } else if (i === rows) {
      i = topOf(++j);
    }
    listed.i[k] = i;
    listed.j[k] = j;
    listed.values[k] = isPattern ? 1 : scanner.number('value');
    listed.lines[k] = scanner.line;
    scanner.endLine(layout);
    if (mirror < 0 && i === j && listed.values[k] !== 0) {
      scanner.refuse('a skew-symmetric matrix has zeros on its diagonal');
    }
  }
  if (scanner.nextLine()) scanner.refuse(`too many entries: the header gives ${count}`);
  return listed;
}

/** Refuses a file that lists both an entry and its mirror image, since their sum would double a value in silence. */
function checkOneTriangle(scanner: Scanner, A: Pattern, { i, j, lines }: Listed): void {
  // For each entry of the lower triangle: 1 if the file gave it there, and -1 if it gave its mirror image.
  const sides = new Int8Array(A.columnIndices.length);
  for (let k = 0; k < i.length; k++) {
    const place = placeOf(A, Math.max(i[k], j[k]), Math.min(i[k], j[k]));
    const side = i[k] < j[k] ? -1 : 1;
    if (sides[place] === -side) {
      const pair = `(${i[k] + 1}, ${j[k] + 1}) and (${j[k] + 1}, ${i[k] + 1})`;
      scanner.refuse(`a symmetric file lists one triangle, but this has both ${pair}. Its banner may need 'general'.`,
        lines[k]);
    }
    sides[place] = side;
  }
}

/** The entries that are kept, with their mirror images. An array has no pattern, so its zeros are left out. */
function completed({ i, j, values }: Triplets, { isArray, mirror }: Header): Triplets {
  const all = newTriplets((mirror === 0 ? 1 : 2) * values.length);
  let count = 0;
  const push = (row: number, column: number, value: number): void => {
    all.i[count] = row;
    all.j[count] = column;
    all.values[count++] = value;
  };
  for (let k = 0; k < values.length; k++) {
    if (isArray && values[k] === 0) continue;
    push(i[k], j[k], values[k]);
    if (mirror !== 0 && i[k] !== j[k]) push(j[k], i[k], mirror * values[k]);
  }
  return { i: all.i.subarray(0, count), j: all.j.subarray(0, count), values: all.values.subarray(0, count) };
}

/**
 * Reads a Matrix Market file. A refusal names the line and the cause.
 *
 * @param text - the file's text, or its UTF-8 bytes
 *
 * @example
 * const text = '%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n1 1 4\n2 1 -1';
 * console.log(fromMatrixMarket(text).toArray().join(' ')); // => 4,-1 -1,0
 */
export function fromMatrixMarket(text: string | ArrayBuffer | ArrayBufferView): SparseMatrix {
  checkSurplus(CALLER, arguments, 1);
  const whole = textOf(text);
  const scanner = new Scanner(whole);
  const header = readHeader(scanner, whole.slice(0, START_LENGTH));
  const listed = readEntries(scanner, header);
  const A = assemble(CALLER, header.rows, header.columns, completed(listed, header));
  if (header.mirror !== 0 && !header.isArray) checkOneTriangle(scanner, A, listed);
  return toSparseMatrix(A);
}
