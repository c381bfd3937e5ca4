import test from 'tape';
import dgtsv from '@strided/dgtsv';
import { testDenseProperties } from '../../../tools/testing/suites/dense-properties.ts';
import { base } from '../lib/base.ts';
import * as described from './definition.ts';

testDenseProperties(test, dgtsv, base, described, 60, 9);
