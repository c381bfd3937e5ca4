import { checkInPlace, type Operand } from '@strided/internal-strided';

/**
 * Sets each element of the last operand, y, from it and from that of the first, x. Arrays of other types may overlap
 * too, which copies would hide, so they take the plain loop where they lie.
 */
export function assignInPlace(routine: string, operands: Operand[], valueOf: (x: number, y: number) => number): void {
  const x = operands[0];
  const y = operands[operands.length - 1];
  checkInPlace(routine, operands);
  for (let i = 0, ix = x.offset, iy = y.offset; i < y.rows; i++, ix += x.down, iy += y.down) {
    y.array[iy] = valueOf(x.array[ix], y.array[iy]);
  }
}
