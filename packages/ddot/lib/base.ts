export { dot as base } from '@strided/internal-algorithms';
