import test from 'tape';
import dtrsm from '@strided/dtrsm';
import { testDenseProperties } from '../../../tools/testing/dense-properties.ts';
import * as described from './definition.ts';

testDenseProperties(test, dtrsm, described, 60, 40);
