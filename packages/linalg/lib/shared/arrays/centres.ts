// The mean of each line, in units in which neither its sums nor its squares leave the range of doubles.
import { exponentFor, powerOfTwo, timesPower } from '@strided/internal-algorithms';
import { largestIn, lengthOfLines, summaryOf, type Lines, type Summary } from './summary.ts';

export interface Centres {
  summary: Summary;
  /** Each line is multiplied by 2 to this. It is 0 unless the line is huge or tiny. */
  exponents: Float64Array;
  /** Those factors, and then the mean of each line in its units. */
  units: Float64Array;
}

/** The exponent of a line with this largest element. Its power of two is a normal number. */
export function moderating(largest: number): number {
  const isModerate = largest >= 2 ** -200 && largest <= 2 ** 200;
  return isModerate || !Number.isFinite(largest) ? 0 : Math.min(Math.max(exponentFor(largest), -1000), 1000);
}

/** The same, with centres of zero. */
export function scalesOf(lines: Lines): Centres {
  const summary = summaryOf(lines);
  const exponents = largestIn(summary).map(moderating);
  const units = new Float64Array(2 * exponents.length);
  exponents.forEach((exponent, j) => {
    units[j] = powerOfTwo(exponent);
  });
  return { summary, exponents, units };
}

/** `total` is the sum of the weights, if there are any. */
export function centresOf(lines: Lines, total = lengthOfLines(lines)): Centres {
  const { summary, exponents, units } = scalesOf(lines);
  const { least, most } = summary;
  const { sums } = exponents.some((exponent) => exponent !== 0) ? summaryOf(lines, units) : summary;
  for (let j = 0; j < sums.length; j++) {
    // Rounding could take a mean outside its data. This makes that of a constant exact.
    units[sums.length + j] = Math.min(Math.max(sums[j] / total, least[j] * units[j]), most[j] * units[j]);
  }
  return { summary, exponents, units };
}

/** The means in the caller's units, after each has been moved by a correction. */
export function meansIn({ exponents, units }: Centres, corrections?: Float64Array): Float64Array {
  return exponents.map((exponent, j) => timesPower(units[exponents.length + j] + (corrections?.[j] ?? 0), -exponent));
}
