import { inSinglePrecision } from '../../../tools/testing/inputs/single.ts';
import * as twin from '../../ddot/test/definition.ts';

export const definition = (...args) => Math.fround(twin.definition(...args));
export const { samples, traits, largeCalls } = inSinglePrecision(twin);
