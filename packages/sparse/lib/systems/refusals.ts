// The errors for a singular matrix, which name an unknown.
import { LinearAlgebraError, type ErrorCode } from '@strided/internal-matrix';

export function refuseSingular(caller: string, code: ErrorCode, cause: string, index: number): never {
  throw Object.assign(new LinearAlgebraError(code, `${caller}: ${cause}`), { index });
}

/** The end of a refusal, which names an unknown and the usual causes. */
export function notDetermined(index: number): string {
  return `Unknown ${index} is not determined. A structure may lack a support, or a network a fixed value.`;
}
