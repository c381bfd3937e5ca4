// What the functions that reduce each line to a number have in common.
import { get, timesPower, transposed } from '@strided/internal-algorithms';
import { checkListable, eitherTable, flag, matrixTable, ofFlat, reductionOptions } from '@strided/internal-input';
import { borrow, checkPer, refuseTooLarge, type Per, type PerOption } from '@strided/internal-matrix';
import { centresOf } from '../base/centres.ts';
import { countOfLines, lengthOfLines, summaryOf, type Lines } from '../base/summary.ts';

export interface Population {
  /** Divides by the number of samples, and not by one fewer. */
  population?: boolean;
}

/** Reads the argument `a`, each of whose lines must have `least` elements or more. */
export function linesOf(caller: string, a: unknown, per: Per | undefined, least: number): Lines {
  const given = eitherTable(caller, 'a', a);
  // An empty array is a matrix without rows.
  const table = per !== undefined && given.isVector && given.rows === 0 ? matrixTable(caller, 'a', a) : given;
  checkPer(caller, per, table);
  const lines = { table, per };
  if (lengthOfLines(lines) < least && countOfLines(lines) > 0) {
    const subject = per === undefined ? 'a' : `each ${per} of a`;
    const wanted = least === 1 ? 'an element' : `at least ${least} elements`;
    throw new RangeError(`${caller}: ${subject} must have ${wanted}, but has ${lengthOfLines(lines)}`);
  }
  return lines;
}

/** Reads the arguments of a function whose only option is `per`. */
export function linesIn(caller: string, args: IArguments, least: number): Lines {
  return linesOf(caller, args[0], reductionOptions<PerOption>(caller, args, ['per']).per, least);
}

/** A number for the whole, or with `per` a vector that owns its memory. */
export function reduced({ per }: Lines, values: Float64Array): number | Float64Array {
  if (per === undefined) return values[0];
  return values.byteLength === values.buffer.byteLength ? values : values.slice();
}

/** The least or the greatest element of each line, or NaN if it has one. */
export function extremesOf(lines: Lines, which: 'least' | 'most'): Float64Array {
  const summary = summaryOf(lines);
  return summary[which].map((extreme, j) => (Number.isNaN(summary.absoluteSums[j]) ? NaN : extreme));
}

/** The first place of the least or the greatest element in each line. */
export function placesOfExtremes(lines: Lines, which: 'least' | 'most'): number | number[] {
  const { table: { caller, rows, columns, isVector }, per } = lines;
  if (per === undefined && !isVector) {
    throw new TypeError(`${caller}: a matrix needs { per: 'row' } or { per: 'column' }`);
  }
  checkListable(caller, rows, columns, countOfLines(lines));
  const given = borrow(lines.table);
  const A = per === 'row' ? given : transposed(given);
  const table = ofFlat(caller, 'a', given.data, rows, columns, isVector);
  const places = Array.from(extremesOf({ table, per }, which), (extreme, line) => {
    let k = 0;
    while (k < A.columns - 1 && get(A, line, k) !== extreme && !Number.isNaN(get(A, line, k))) k++;
    if (!Number.isNaN(extreme)) return k;
    const place = per === undefined ? `[${k}]` : per === 'row' ? `[${line}][${k}]` : `[${k}][${line}]`;
    throw new RangeError(`${caller}: a${place} is NaN, which is neither least nor greatest`);
  });
  return per === undefined ? places[0] : places;
}

/** The variance of each line, or its root. Chan, Golub and LeVeque's corrected two-pass algorithm, 1983. */
export function variancesOf(caller: string, args: IArguments, isRoot: boolean): number | Float64Array {
  const { per, population } = reductionOptions<PerOption & Population>(caller, args, ['per', 'population']);
  const lost = flag(caller, 'population', population) ? 0 : 1;
  const lines = linesOf(caller, args[0], per, lost + 1);
  const n = lengthOfLines(lines);
  const { exponents, centring } = centresOf(lines);
  const { sums, squares } = summaryOf(lines, centring);
  const values = exponents.map((exponent, j) => {
    const scaled = Math.max(squares[j] - sums[j] * sums[j] / n, 0) / (n - lost);
    return isRoot ? timesPower(Math.sqrt(scaled), -exponent) : timesPower(scaled, -2 * exponent);
  });
  if (values.includes(Infinity)) refuseTooLarge(caller);
  return reduced(lines, values);
}
