import test from 'tape';
import dgetrs from '@strided/dgetrs';
import { testDenseProperties } from '../../../tools/testing/dense-properties.ts';
import * as described from './definition.ts';

testDenseProperties(test, dgetrs, described, 60, 30);
