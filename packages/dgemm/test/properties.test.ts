import test from 'tape';
import dgemm from '@strided/dgemm';
import { testDenseProperties } from '../../../tools/testing/dense-properties.ts';
import * as described from './definition.ts';

testDenseProperties(test, dgemm, described, 60, 60, 60);
