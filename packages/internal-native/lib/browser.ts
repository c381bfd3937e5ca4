import type { Description, Kernel, Native } from '@strided/internal-strided';
import { onWebAssembly } from './wasm/kernel.ts';

export const HAS_WEBASSEMBLY: boolean = true;

/** The loader of the build for browsers: WebAssembly, and then TypeScript. */
export function load<K extends Kernel>(routine: Description<K>): Native<K> {
  return onWebAssembly(routine, false);
}
