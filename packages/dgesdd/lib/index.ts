import { defineRoutine } from '@strided/internal-strided';
import { dgesdd } from './main.ts';
import { native } from './native.ts';
import { ndarray } from './ndarray.ts';

export default /* @__PURE__ */ defineRoutine(native, dgesdd, ndarray);
