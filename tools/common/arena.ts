export type Allocate = (...lengths: number[]) => Float64Array[];

type TypedArray = Float64Array | Float32Array | Int32Array;
type Constructor = new(buffer: ArrayBufferLike, byteOffset: number, length: number) => TypedArray;

export function isTypedArray(value: unknown): value is TypedArray {
  return ArrayBuffer.isView(value) && !(value instanceof DataView);
}

/** Whether an argument is an array of doubles or of floats. */
export function isFloating(value: unknown): value is Float64Array {
  return value instanceof Float64Array || value instanceof Float32Array;
}

/** Copies the arrays among some arguments into one call of `allocate`. Arrays that share a buffer still do. */
export function inArena(allocate: Allocate, args: unknown[]): unknown[] {
  const buffers = [...new Set(args.filter(isTypedArray).map((array) => array.buffer))];
  const homes = allocate(...buffers.map((buffer) => Math.ceil(buffer.byteLength / 8)));
  buffers.forEach((buffer, k) => new Uint8Array(homes[k].buffer, homes[k].byteOffset).set(new Uint8Array(buffer)));
  return args.map((arg) => {
    if (!isTypedArray(arg)) return arg;
    const home = homes[buffers.indexOf(arg.buffer)];
    return new (arg.constructor as Constructor)(home.buffer, home.byteOffset + arg.byteOffset, arg.length);
  });
}
