import test from 'tape';
import ddot from '@strided/ddot';
import { testDotProperties } from '../../../tools/testing/suites/dots.ts';
import * as described from './definition.ts';

testDotProperties(test, ddot, described);
