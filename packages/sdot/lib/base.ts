import { dot } from '@strided/internal-algorithms';

export const base: typeof dot = (N, x, sx, ix, y, sy, iy) => Math.fround(dot(N, x, sx, ix, y, sy, iy));
