/** The Fortran character for an option. Each of ours starts with LAPACK's letter. */
export function letter(option: string): number {
  return option.toUpperCase().charCodeAt(0);
}
