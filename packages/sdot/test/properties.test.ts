import test from 'tape';
import sdot from '@strided/sdot';
import { testDotProperties } from '../../../tools/testing/suites/dots.ts';
import * as described from './definition.ts';

testDotProperties(test, sdot, described);
