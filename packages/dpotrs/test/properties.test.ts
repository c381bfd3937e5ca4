import test from 'tape';
import dpotrs from '@strided/dpotrs';
import { testDenseProperties } from '../../../tools/testing/dense-properties.ts';
import * as described from './definition.ts';

testDenseProperties(test, dpotrs, described, 60, 30);
