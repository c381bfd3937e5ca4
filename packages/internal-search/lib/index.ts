export * from './bound.ts';
export * from './closest.ts';
export * from './measure.ts';
export * from './metric.ts';
export * from './scan.ts';
export * from './screen.ts';
