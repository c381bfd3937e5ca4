export * from './driver.ts';
export * from './equilibrate.ts';
export type * from './method.ts';
export * from './right-hand-sides.ts';
export * from './sparse-matching.ts';
