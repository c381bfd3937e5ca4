import test from 'tape';
import dgels from '@strided/dgels';
import { testDenseProperties } from '../../../tools/testing/dense-properties.ts';
import * as described from './definition.ts';

testDenseProperties(test, dgels, described, 60, 60, 14);
