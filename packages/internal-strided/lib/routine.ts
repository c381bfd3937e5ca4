import type { Backend } from './types.ts';

export type Routine<Main, Ndarray> = Main & { readonly ndarray: Ndarray; readonly backend: Backend };

/** Makes a package's export: the main function, with `ndarray` and `backend` read-only and non-enumerable. */
export function defineRoutine<Main, Ndarray>(main: Main, ndarray: Ndarray, backend: Backend): Routine<Main, Ndarray> {
  return Object.defineProperties(main, { ndarray: { value: ndarray }, backend: { value: backend } }) as Routine<Main, Ndarray>;
}
