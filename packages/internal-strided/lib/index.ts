export * from './arrays.ts';
export * from './errors.ts';
export * from './extents.ts';
export * from './options.ts';
export * from './routine.ts';
export * from './scalars.ts';
export * from './strides.ts';
export * from './sums.ts';
export type * from './types.ts';
