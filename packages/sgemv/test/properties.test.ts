import test from 'tape';
import sgemv from '@strided/sgemv';
import { testDenseProperties } from '../../../tools/testing/suites/dense-properties.ts';
import { base } from '../lib/base.ts';
import * as described from './definition.ts';

testDenseProperties(test, sgemv, base, described, 70, 70);
