/** Components within this share of the largest count as equal to it, so that rounding does not choose among them. */
const NEARLY = 1 - 2 ** -26;

/** The place of the first of the largest among n elements that lie `step` apart. */
export function placeOfLargest(data: Float64Array, start: number, n: number, step: number): number {
  let largest = 0;
  for (let k = 0, p = start; k < n; k++, p += step) largest = Math.max(largest, Math.abs(data[p]));
  let place = start;
  while (Math.abs(data[place]) < NEARLY * largest) place += step;
  return place;
}

export function signOfLargest(data: Float64Array, start: number, n: number, step: number): number {
  return data[placeOfLargest(data, start, n, step)] < 0 ? -1 : 1;
}

/** Negates those elements, and makes no -0. */
export function negate(data: Float64Array, start: number, n: number, step: number): void {
  for (let k = 0, p = start; k < n; k++, p += step) data[p] = 0 - data[p];
}
