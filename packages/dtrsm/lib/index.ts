import { defineRoutine } from '@strided/internal-strided';
import { dtrsm } from './main.ts';
import { native } from './native.ts';
import { ndarray } from './ndarray.ts';

export default /* @__PURE__ */ defineRoutine(native, dtrsm, ndarray);
