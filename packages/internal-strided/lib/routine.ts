import type { Backend } from './types.ts';

export type Routine<Main, Ndarray> = Main & { readonly ndarray: Ndarray; readonly backend: Backend };

/**
 * Makes a package's export: the main function, with read-only, non-enumerable properties. One is the function itself,
 * under its own name, which is where an import by name looks once tsx, Babel or a bundler has turned it into `require`.
 */
export function defineRoutine<Main, Ndarray>(name: string, main: Main, ndarray: Ndarray, backend: Backend): Routine<Main, Ndarray> {
  return Object.defineProperties(main, { [name]: { value: main }, ndarray: { value: ndarray }, backend: { value: backend } }) as Routine<Main, Ndarray>;
}
