/** How a matrix is stored: one row after another, or one column after another. */
export type Order = 'row-major' | 'column-major';

/** The triangle of a matrix that holds its values. */
export type Uplo = 'upper' | 'lower';

/** A part of a matrix. `'full'` is a synonym of `'all'`. */
export type Part = 'upper' | 'lower' | 'all' | 'full';

/** Whether a matrix is transposed first. For a real matrix the last two are the same. */
export type Trans = 'no-transpose' | 'transpose' | 'conjugate-transpose';

/** Whether the diagonal is taken to be all ones (`'unit'`) or is read from the matrix. */
export type Diag = 'unit' | 'non-unit';

/** The side of the unknown on which a triangular matrix stands. */
export type Side = 'left' | 'right';

/** The largest absolute value, column sum or row sum, or the root of the sum of squares. */
export type Norm = 'max' | 'one' | 'infinity' | 'frobenius';

/** Whether to compute eigenvectors as well as eigenvalues. */
export type Job = 'no-vectors' | 'compute-vectors';

/** Which singular vectors to compute: none, as many as there are singular values, or two square matrices of them. */
export type SvdJob = 'no-vectors' | 'thin' | 'full';

/** An instruction set of the C kernel, `'scalar'` for C without vectors, `'wasm'` or `'js'`. */
export type Backend = 'avx512' | 'avx2' | 'sse2' | 'neon' | 'scalar' | 'wasm' | 'js';

/** An array of numbers. A `Float64Array` is the fastest. */
export type NumericArray =
  | Float64Array
  | Float32Array
  | Int32Array
  | Int16Array
  | Int8Array
  | Uint32Array
  | Uint16Array
  | Uint8Array
  | Uint8ClampedArray
  | number[];

/** The arrays that a kernel takes for real numbers. */
export type Reals = Float64Array | Float32Array;

/** Every array that a kernel can take as it is. */
export type Elements = Reals | Int32Array;

/** An array of numbers that is only read. */
export type InputArray = NumericArray | readonly number[];

/** Strided's or stdlib's `Complex128Array`, or anything else of that shape. */
export type Complex128ArrayLike =
  | {
    readonly buffer: ArrayBufferLike;
    readonly byteOffset: number;
    readonly length: number;
    readonly BYTES_PER_ELEMENT: 16;
  }
  // stdlib's type declares neither the buffer nor the size of an element, though its arrays have both.
  | { readonly byteOffset: number; readonly length: number; get(index: number): { re: number; im: number } | void };
