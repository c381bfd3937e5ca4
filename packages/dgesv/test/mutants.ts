export default [
  ['B changed by a singular matrix', 'src/run.h', 'if (!status)', ''],
  ['B changed by a singular matrix', 'lib/base.ts', 'if (status === 0)', ''],
];
