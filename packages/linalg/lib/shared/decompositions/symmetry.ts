import type { Dense } from '@strided/internal-input';
import { LinearAlgebraError } from '../../values/errors.ts';
import { temporary, temporaryCopy } from '../arrays/temporary.ts';

export interface Symmetrize {
  /** Takes the mean of each element and its mirror image, however far apart they are. */
  symmetrize?: boolean;
}

/** A computed covariance is often symmetric only to single precision. */
const SHARE = 2 ** -20;

/**
 * A copy with the mean of each pair of mirror images. Unless `force` is set, it refuses a pair that differs by more
 * than `slack`, and by more than a share of its own size and of its two diagonal elements.
 */
export function symmetricPart(caller: string, { rows: n, data }: Dense, force: boolean, slack = 0, name = 'A'): Dense {
  const part = temporaryCopy(data);
  const roots = temporary(n);
  for (let i = 0; i < n; i++) {
    roots[i] = Math.sqrt(Math.abs(data[i * n + i]));
    for (let j = 0; j < i; j++) {
      const below = data[i * n + j];
      const above = data[j * n + i];
      if (below === above) continue;
      const size = Math.max(Math.abs(below), Math.abs(above), roots[i] * roots[j]);
      if (!force && Math.abs(below - above) > Math.max(SHARE * size, slack)) {
        const cause = `${name}[${i}][${j}] is ${below}, and ${name}[${j}][${i}] is ${above}`;
        const advice = '{ symmetrize: true } takes their mean.';
        throw new LinearAlgebraError('not-symmetric', `${caller}: ${name} must be symmetric, but ${cause}. ${advice}`);
      }
      part[i * n + j] = below / 2 + above / 2;
      part[j * n + i] = part[i * n + j];
    }
  }
  return { rows: n, columns: n, data: part };
}
