import test from 'tape';
import daxpy from '@strided/daxpy';
import { testAssignmentProperties } from '../../../tools/testing/suites/assignments.ts';
import { base } from '../lib/base.ts';
import * as described from './definition.ts';

testAssignmentProperties(test, daxpy, base, described);
