import type { Description, Kernel, Native } from '@strided/internal-strided';
import type { Embedded } from './wasm/embedded.ts';

export type { Embedded };

/** The loader of the TypeScript-only build. */
export function load<K extends Kernel>(_wasm: Embedded | undefined, routine: Description<K>): Native<K> {
  return { ...routine, kernel: routine.base, from: Infinity, backend: () => 'js' };
}
