import test from 'tape';
import dgemv from '@strided/dgemv';
import { testDenseProperties } from '../../../tools/testing/dense-properties.ts';
import * as described from './definition.ts';

testDenseProperties(test, dgemv, described, 70, 70);
