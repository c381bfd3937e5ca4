export { gemvKernel as base } from '@strided/internal-algorithms';
