export { distance as base } from '@strided/internal-algorithms';
