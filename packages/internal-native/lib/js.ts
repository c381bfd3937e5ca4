import type { Description, Kernel, Native } from '@strided/internal-strided';

/** Lets a routine leave out of this build what only WebAssembly needs. */
export const HAS_WEBASSEMBLY: boolean = false;

/** The loader of the TypeScript-only build. */
export function load<K extends Kernel>(routine: Description<K>): Native<K> {
  return { ...routine, kernel: routine.base, from: Infinity, backend: () => 'js' };
}
