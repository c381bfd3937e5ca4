import test from 'tape';
import sgemm from '@strided/sgemm';
import { testDenseProperties } from '../../../tools/testing/suites/dense-properties.ts';
import { base } from '../lib/base.ts';
import * as described from './definition.ts';

testDenseProperties(test, sgemm, base, described, 60, 60, 60);
