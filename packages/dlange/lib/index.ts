import { defineRoutine } from '@strided/internal-strided';
import { dlange } from './main.ts';
import { native } from './native.ts';
import { ndarray } from './ndarray.ts';

export default defineRoutine('dlange', dlange, ndarray, native.backend);
