// The screen's bound grows with a vector's length, so data on a large offset, such as 300 ± 1, would all be measured in
// full. A Euclidean index therefore stores each vector less a centre, wherever that difference is exact.
import type { View } from '@strided/internal-algorithms';

/** This many vectors show whether the data lies on an offset. */
export const CENTRED_FROM = 256;

/** An axis is centred if its elements lie within this ratio of their mean. Up to a half, each difference is exact. */
const NARROW = 1 / 4;

/** A centre is worth its cost if it leaves at most this part of the sum of squares. */
const REMAINING_SQUARES = 1 / 16;

/** The centre for some vectors, if they gain from one. */
export function centreOf({ data, rows, columns }: View<Float32Array>): Float32Array | undefined {
  const centre = new Float32Array(columns);
  let [before, after] = [0, 0];
  for (let axis = 0; axis < columns; axis++) {
    const elements = Float64Array.from({ length: rows }, (_, i) => data[i * columns + axis]);
    const mean = elements.reduce((sum, x) => sum + x) / rows;
    if (elements.every((x) => Math.abs(x - mean) < NARROW * Math.abs(mean))) centre[axis] = mean;
    before += elements.reduce((sum, x) => sum + x * x, 0);
    after += elements.reduce((sum, x) => sum + (x - centre[axis]) ** 2, 0);
  }
  return after < REMAINING_SQUARES * before ? centre : undefined;
}

/** Takes the centre off the vector that starts at `first`, and tells whether it did: each difference must be exact. */
export function takeCentreOff(centre: Float32Array, floats: Float32Array, first: number): boolean {
  for (let k = 0; k < centre.length; k++) {
    const ratio = floats[first + k] / centre[k];
    if (centre[k] !== 0 && !(ratio >= 0.5 && ratio <= 2)) return false;
  }
  for (let k = 0; k < centre.length; k++) floats[first + k] -= centre[k];
  return true;
}

/** An axis without a centre is left alone, since adding 0 would turn -0 into 0. */
export function putCentreBack(centre: Float32Array, floats: Float32Array, first: number): void {
  for (let k = 0; k < centre.length; k++) if (centre[k] !== 0) floats[first + k] += centre[k];
}
