import { defineRoutine } from '@strided/internal-strided';
import { sdot } from './main.ts';
import { native } from './native.ts';
import { ndarray } from './ndarray.ts';

export default /* @__PURE__ */ defineRoutine(native, sdot, ndarray);
