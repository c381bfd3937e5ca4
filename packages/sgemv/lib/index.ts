import { defineRoutine } from '@strided/internal-strided';
import { sgemv } from './main.ts';
import { native } from './native.ts';
import { ndarray } from './ndarray.ts';

export default /* @__PURE__ */ defineRoutine(native, sgemv, ndarray);
