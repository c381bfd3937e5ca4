export * from './arguments.ts';
export * from './blocks.ts';
export * from './capacity.ts';
export * from './read.ts';
export * from './selection.ts';
export * from './sources.ts';
export type * from './types.ts';
export * from './tables.ts';
