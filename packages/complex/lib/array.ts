import { checkInteger, shareInstances, type Complex128ArrayLike } from '@strided/internal-strided';
import { Complex128, isComplexLike, type ComplexLike } from './number.ts';
import { toJSONNumber } from './json.ts';
import { checkIndex, copyParts, viewParts } from './source.ts';
import { bytesIn } from './view.ts';

/** Complex numbers, or interleaved real and imaginary parts. */
export type ComplexSource =
  | Complex128ArrayLike
  | Iterable<ComplexLike>
  | ArrayLike<ComplexLike>
  | Iterable<number>
  | ArrayLike<number>;

/** As many elements as Node prints of an array. */
const SHOWN = 100;

/** An array of complex numbers, stored as interleaved double-precision parts. */
export class Complex128Array {
  static readonly BYTES_PER_ELEMENT = 16;

  /** The interleaved parts. As an ordinary property, they are what proxies, clones and deep comparisons see. */
  declare readonly data: Float64Array;

  /**
   * Makes `length` zeros.
   *
   * @example
   * console.log(String(new Complex128Array(2))); // => 0 + 0i,0 + 0i
   */
  constructor(length?: number);
  /**
   * Copies complex numbers, or interleaved real and imaginary parts.
   *
   * @example
   * console.log(String(new Complex128Array([1, 2, 3, -4]))); // => 1 + 2i,3 - 4i
   */
  constructor(source: ComplexSource);
  /**
   * Views a buffer without copying it. `length` counts complex elements.
   *
   * @example
   * console.log(String(new Complex128Array(Float64Array.of(1, 2, 3, 4).buffer, 16, 1))); // => 3 + 4i
   */
  constructor(buffer: ArrayBufferLike, byteOffset?: number, length?: number);
  constructor(source: number | ComplexSource | ArrayBufferLike = 0, byteOffset = 0, length?: number) {
    const bytes = bytesIn(source);
    if (typeof source === 'number') {
      checkIndex('Complex128Array', 'length', source);
      this.data = new Float64Array(2 * source);
    } else if (bytes === undefined) {
      this.data = copyParts('Complex128Array', source);
    } else {
      this.data = viewParts('Complex128Array', source as ArrayBufferLike, bytes, byteOffset, length);
    }
  }

  get BYTES_PER_ELEMENT(): 16 {
    return 16;
  }

  get buffer(): ArrayBufferLike {
    return this.data.buffer;
  }

  get byteOffset(): number {
    return this.data.byteOffset;
  }

  get byteLength(): number {
    return 16 * this.length;
  }

  /** The number of complex elements. */
  get length(): number {
    return Math.floor(this.data.length / 2);
  }

  /**
   * The element at `index`, or undefined past the end.
   *
   * @example
   * console.log(new Complex128Array([1, 2, 3, 4]).get(1)?.im); // => 4
   */
  get(index: number): Complex128 | undefined {
    checkIndex('Complex128Array.get', 'index', index);
    return index < this.length ? new Complex128(this.data[2 * index], this.data[2 * index + 1]) : undefined;
  }

  /**
   * Writes one complex number, or several, from `index` on. A refused call writes nothing.
   *
   * @example
   * const z = new Complex128Array(2);
   * z.set({ re: 5, im: 6 }, 1);
   * console.log(String(z)); // => 0 + 0i,5 + 6i
   */
  set(source: ComplexLike | ComplexSource, index = 0): void {
    checkIndex('Complex128Array.set', 'index', index);
    const parts = isComplexLike(source) ? [source.re, source.im] : copyParts('Complex128Array.set', source);
    const count = parts.length / 2;
    if (index + count > this.length) {
      throw new RangeError(
        `Complex128Array.set: the array has ${this.length} elements, but ${count} from index ${index} do not fit`,
      );
    }
    this.data.set(parts, 2 * index);
  }

  /**
   * A view of elements `begin` to `end - 1` in the same memory. Negative indices count from the end.
   *
   * @example
   * console.log(String(new Complex128Array([1, 2, 3, 4]).subarray(-1))); // => 3 + 4i
   */
  subarray(begin = 0, end: number = this.length): Complex128Array {
    const clamp = (name: string, index: number): number => {
      checkInteger('Complex128Array.subarray', name, index);
      return index < 0 ? Math.max(this.length + index, 0) : Math.min(index, this.length);
    };
    const first = clamp('begin', begin);
    return new Complex128Array(this.buffer, this.byteOffset + 16 * first, Math.max(clamp('end', end) - first, 0));
  }

  /**
   * Gives each element in turn.
   *
   * @example
   * for (const z of new Complex128Array([3, 4])) console.log(Math.hypot(z.re, z.im)); // => 5
   */
  *[Symbol.iterator](): IterableIterator<Complex128> {
    for (let i = 0; i < this.length; i++) yield this.get(i) as Complex128;
  }

  /**
   * The elements, separated by commas.
   *
   * @example
   * console.log(new Complex128Array([1, 2, 3, 4]).toString()); // => 1 + 2i,3 + 4i
   */
  toString(): string {
    return [...this].join(',');
  }

  /**
   * What `JSON.stringify` writes. `new Complex128Array(parsed.data.map(Number))` rebuilds the array.
   *
   * @example
   * console.log(new Complex128Array([1, Infinity]).toJSON().data.join(' ')); // => 1 Infinity
   */
  toJSON(): { type: 'Complex128Array'; data: (number | string)[] } {
    return { type: 'Complex128Array', data: Array.from(this.data, toJSONNumber) };
  }
}

shareInstances(Complex128Array, 'Complex128Array');

// stdlib knows a complex array by the name of its class, which a bundler may change.
Object.defineProperty(Complex128Array, 'name', { value: 'Complex128Array' });

// What console.log prints in Node, Bun and Deno.
Object.defineProperty(Complex128Array.prototype, Symbol.for('nodejs.util.inspect.custom'), {
  value(this: Complex128Array): string {
    const shown = Array.from({ length: Math.min(this.length, SHOWN) }, (_, i) => String(this.get(i)));
    if (this.length > SHOWN) shown.push(`... ${this.length - SHOWN} more`);
    return `Complex128Array(${this.length}) [${shown.length > 0 ? ` ${shown.join(', ')} ` : ''}]`;
  },
});
