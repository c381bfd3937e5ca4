import test from 'tape';
import dcopy from '@strided/dcopy';
import { testAssignmentProperties } from '../../../tools/testing/suites/assignments.ts';
import { base } from '../lib/base.ts';
import * as described from './definition.ts';

testAssignmentProperties(test, dcopy, base, described);
