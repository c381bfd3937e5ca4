import test from 'tape';
import dpotrf from '@strided/dpotrf';
import { testDenseProperties } from '../../../tools/testing/dense-properties.ts';
import * as described from './definition.ts';

testDenseProperties(test, dpotrf, described, 110);
