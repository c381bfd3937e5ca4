// The calls of a routine in single precision are those of its twin, with floats for doubles.
import type { Definition, Sample } from '../suites/definition.ts';
import type { Dense } from './dense-calls.ts';

const asFloats = (arg: unknown): unknown => (arg instanceof Float64Array ? Float32Array.from(arg) : arg);

export const withFloats = (args: unknown[]): unknown[] => args.map(asFloats);

export function inSinglePrecision({ samples, traits, largeCalls, call }: Definition & Partial<Dense>): Partial<Dense> {
  const narrowed = (sample: () => Sample) => (): Sample =>
    Object.fromEntries(Object.entries(sample()).map(([name, value]) => [name, asFloats(value)]));
  return {
    samples: { main: narrowed(samples.main), ndarray: narrowed(samples.ndarray) },
    traits: { ...traits, single: true },
    call: call && ((...args) => withFloats(call(...args))),
    *largeCalls() {
      for (const args of largeCalls()) yield withFloats(args);
    },
  };
}
