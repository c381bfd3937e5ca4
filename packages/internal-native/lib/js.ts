import type { Description, Kernel, Native } from '@strided/internal-strided';
import type { Embedded } from './wasm/embedded.ts';

/** The loader of the TypeScript-only build. */
export function load<K extends Kernel>(_wasm: Embedded, routine: Description<K>): Native<K> {
  return { ...routine, kernel: routine.base, from: Infinity, backend: () => 'js' };
}
