// The mean of each line, scaled so that neither its sums nor its squares leave the range of doubles.
import { get, powerOfTwo, set, timesPower, type View } from '@strided/internal-algorithms';
import { exponentForSquares, largestElement, zeroMatrix } from '@strided/internal-matrix';
import { countOfLines, largestIn, lengthOfLines, summaryOf, type Lines, type Summary } from './summary.ts';

export interface Centres {
  summary: Summary;
  /** Each line is multiplied by 2 to this. It is 0 unless the line is huge or tiny. */
  exponents: Float64Array;
  /** The first row holds those powers of two, and the second the centre of each scaled line. */
  centring: View;
}

/** Chooses a power of two to scale each line by, and does not centre. */
export function scalesOf(lines: Lines): Centres {
  const summary = summaryOf(lines);
  const centring = zeroMatrix(lines.table.caller, 2, countOfLines(lines));
  const exponents = largestIn(summary).map(exponentForSquares);
  exponents.forEach((exponent, j) => set(centring, 0, j, powerOfTwo(exponent)));
  return { summary, exponents, centring };
}

/** The summary of the scaled lines, which takes a second pass only if one of them was scaled. */
export function scaledSummary(lines: Lines, { summary, exponents, centring }: Centres): Summary {
  return largestElement(exponents) > 0 ? summaryOf(lines, centring) : summary;
}

/** Scales each line, and centres it on its mean. `total` is the sum of the weights, if there are any. */
export function centresOf(lines: Lines, total = lengthOfLines(lines)): Centres {
  const centres = scalesOf(lines);
  const { summary: { least, most }, centring } = centres;
  scaledSummary(lines, centres).sums.forEach((sum, j) => {
    const factor = get(centring, 0, j);
    // Rounding could take a mean outside its data. This makes that of a constant exact.
    set(centring, 1, j, Math.min(Math.max(sum / total, least[j] * factor), most[j] * factor));
  });
  return centres;
}

/** The means in the caller's units, after each has been moved by a correction. */
export function meansIn({ exponents, centring }: Centres, corrections?: Float64Array): Float64Array {
  return exponents.map((exponent, j) => timesPower(get(centring, 1, j) + (corrections?.[j] ?? 0), -exponent));
}
