import { checkInPlace, type Arguments, type Operand } from '@strided/internal-strided';

/** Arrays of other types may overlap too, which copies would hide. So they take the plain loop where they lie. */
export function onOtherArrays(_args: Arguments, operands: Operand[]): void {
  const [X, Y, C, S] = operands;
  checkInPlace('dlartv', operands);
  for (let i = 0; i < X.rows; i++) {
    const ix = X.offset + i * X.down;
    const iy = Y.offset + i * Y.down;
    const x = X.array[ix];
    const y = Y.array[iy];
    const c = C.array[C.offset + i * C.down];
    const s = S.array[S.offset + i * S.down];
    X.array[ix] = c * x + s * y;
    Y.array[iy] = c * y - s * x;
  }
}
