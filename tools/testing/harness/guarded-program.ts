// One program holds every routine's test/memory.c, so that the shared C is compiled once for each sanitizer.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Package } from '../../common/workspace.ts';

/** A file's own functions get the routine's name, since each file has the same few. */
function included({ name, dir }: Package): string {
  const file = join(dir, 'test/memory.c');
  const own = readFileSync(file, 'utf8').match(/(?<=^static [^(=]*\b)\w+(?=\()/gm) ?? [];
  const lines = [
    ...own.map((local) => `#define ${local} ${local}_${name}`),
    `#include "${file}"`,
    ...own.map((local) => `#undef ${local}`),
  ];
  return lines.join('\n');
}

export function guardedProgram(routines: Package[]): string {
  const table = routines.map(({ name }) => `{"${name}", exercise_${name}, exercise_large_${name}}`);
  return `#include "guard.h"
${routines.map(included).join('\n')}
int main(int argc, char **argv) {
  static const exercises all[] = {${table.join(', ')}};
  return run_exercises(all, COUNT(all), argv[1], argc > 2);
}
`;
}
