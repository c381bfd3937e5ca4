import test from 'tape';
import dgbsv from '@strided/dgbsv';
import { testDenseProperties } from '../../../tools/testing/suites/dense-properties.ts';
import { base } from '../lib/base.ts';
import * as described from './definition.ts';

testDenseProperties(test, dgbsv, base, described, 70, 40, 40, 10);
