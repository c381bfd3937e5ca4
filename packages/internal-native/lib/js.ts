import type { Description, Kernel, Native } from '@strided/internal-strided';

/** The loader of the TypeScript-only build. */
export function load<K extends Kernel>(routine: Description<K>): Native<K> {
  return { ...routine, kernel: routine.base, from: Infinity, backend: () => 'js' };
}
