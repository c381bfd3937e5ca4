import test from 'tape';
import dscal from '@strided/dscal';
import { testAssignmentProperties } from '../../../tools/testing/suites/assignments.ts';
import { base } from '../lib/base.ts';
import * as described from './definition.ts';

testAssignmentProperties(test, dscal, base, described);
