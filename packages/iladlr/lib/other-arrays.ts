import { checkNumber, type Arguments, type Operand } from '@strided/internal-strided';

/** The search may end at its first element, so a copy could cost far more than it does. */
export function onOtherArrays(_args: Arguments, operands: Operand[]): number {
  const [A] = operands;
  for (let i = A.rows - 1; i >= 0; i--) {
    for (let j = A.columns - 1; j >= 0; j--) {
      const at = A.offset + i * A.down + j * A.across;
      const value = A.array[at];
      if (value === 0) continue;
      checkNumber('iladlr', `A[${at}]`, value);
      return i;
    }
  }
  return -1;
}
