import { checkSurplus, uncleared } from '@strided/internal-input';
import { checkNumber, checkSize, refuse } from '@strided/internal-strided';

/**
 * Makes evenly spaced numbers. The first and the last are the two ends, exactly.
 *
 * @param from - the first
 * @param to - the last, unless there is only one
 * @param count - how many
 *
 * @example
 * console.log(linspace(0, 1, 3).join(' ')); // => 0 0.5 1
 */
export function linspace(from: number, to: number, count: number): Float64Array {
  checkSurplus('linspace', arguments, 3);
  for (const [name, end] of [['from', from], ['to', to]] as const) {
    checkNumber('linspace', name, end);
    if (!Number.isFinite(end)) refuse('linspace', name, 'finite', end, RangeError);
  }
  checkSize('linspace', 'count', count);
  const points = uncleared('linspace', count, 1);
  const steps = count - 1;
  // Dividing last gives 0.3 for three tenths. Ends whose distance would overflow on the way are weighted instead.
  const isModerate = Number.isFinite((to - from) * steps);
  for (let k = 1; k < steps; k++) {
    points[k] = isModerate ? from + (to - from) * k / steps : from * (1 - k / steps) + to * (k / steps);
  }
  if (count > 1) points[steps] = to;
  if (count > 0) points[0] = from;
  return points;
}
