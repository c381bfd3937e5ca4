import { withFloats } from '../../../tools/testing/inputs/single.ts';
import { asSingle } from '../../../tools/testing/oracles/reference-lapack.ts';
import * as twin from '../../dgemv/test/judges.ts';

export const tolerance = 1e-4;
export const cancels = true;

export const generate = () => withFloats(twin.generate());
export const reference = (fortran, ...args) => twin.reference(asSingle(fortran), ...args);
export const stdlib = (require, ...args) => twin.stdlib((id) => require(id.replace('dgemv', 'sgemv')), ...args);
