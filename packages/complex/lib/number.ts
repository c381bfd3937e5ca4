import { checkNumber, refuse, shareInstances, typeOf } from '@strided/internal-strided';

/** Anything with a real and an imaginary part, such as stdlib's complex numbers. */
export interface ComplexLike {
  readonly re: number;
  readonly im: number;
}

export function isComplexLike(value: unknown): value is ComplexLike {
  const z = value as ComplexLike | null | undefined;
  return !typeOf(value) && typeof z?.re === 'number' && typeof z.im === 'number';
}

/** An immutable complex number with double-precision parts. */
export class Complex128 {
  /** The real part. */
  readonly re: number;
  /** The imaginary part. */
  readonly im: number;

  /**
   * Takes the two parts.
   *
   * @example
   * console.log(new Complex128(3, -4).im); // => -4
   */
  constructor(re: number, im: number) {
    checkNumber('Complex128', 're', re);
    checkNumber('Complex128', 'im', im);
    this.re = re;
    this.im = im;
    Object.freeze(this);
  }

  /**
   * Such as `3 - 4i`. An imaginary part of -0 keeps its sign.
   *
   * @example
   * console.log(new Complex128(3, -4).toString()); // => 3 - 4i
   */
  toString(): string {
    return `${this.re} ${this.im < 0 || Object.is(this.im, -0) ? '-' : '+'} ${Math.abs(this.im)}i`;
  }
}

shareInstances(Complex128, 'Complex128');
Object.defineProperty(Complex128, 'name', { value: 'Complex128' });

/**
 * The real part of a complex number.
 *
 * @example
 * console.log(real(new Complex128(3, -4))); // => 3
 */
export function real(z: ComplexLike): number {
  return isComplexLike(z) ? z.re : refuse('real', 'z', 'a complex number', z);
}

/**
 * The imaginary part of a complex number.
 *
 * @example
 * console.log(imag(new Complex128(3, -4))); // => -4
 */
export function imag(z: ComplexLike): number {
  return isComplexLike(z) ? z.im : refuse('imag', 'z', 'a complex number', z);
}
