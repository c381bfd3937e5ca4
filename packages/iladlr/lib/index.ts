import { defineRoutine } from '@strided/internal-strided';
import { iladlr } from './main.ts';
import { native } from './native.ts';
import { ndarray } from './ndarray.ts';

export default defineRoutine('iladlr', iladlr, ndarray, native.backend);
