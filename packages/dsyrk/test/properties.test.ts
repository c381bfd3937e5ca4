import test from 'tape';
import dsyrk from '@strided/dsyrk';
import { testDenseProperties } from '../../../tools/testing/suites/dense-properties.ts';
import { base } from '../lib/base.ts';
import * as described from './definition.ts';

testDenseProperties(test, dsyrk, base, described, 60, 60);
