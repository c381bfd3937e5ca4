import test from 'tape';
import dgetrf from '@strided/dgetrf';
import { testDenseProperties } from '../../../tools/testing/dense-properties.ts';
import * as described from './definition.ts';

testDenseProperties(test, dgetrf, described, 70, 70);
