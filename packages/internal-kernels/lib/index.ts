export * from './define.ts';
export * from './parameters.ts';
