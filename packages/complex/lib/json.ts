/** JSON has no NaN, Infinity or -0, so those are written as the strings that `Number` reads. */
export function toJSONNumber(value: number): number | string {
  return Object.is(value, -0) ? '-0' : Number.isFinite(value) ? value : String(value);
}
