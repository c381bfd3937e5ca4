import { inSinglePrecision } from '../../../tools/testing/inputs/single.ts';
import * as twin from '../../dgemv/test/definition.ts';

export const { definition, judge } = twin;
export const { samples, traits, call, largeCalls } = inSinglePrecision(twin);
