// One program holds the test/memory.c of every routine of a precision, so that the shared C is compiled once for each
// sanitizer.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Package } from '../../common/workspace.ts';

/** A file's own functions get the routine's name, since each file has the same few. */
function included({ name, dir }: Package): string {
  const file = join(dir, 'test/memory.c');
  const text = readFileSync(file, 'utf8');
  // A routine in single precision includes its twin's file.
  const twin = /(?<=^#include ").*memory\.c/m.exec(text)?.[0];
  const own = (twin ? readFileSync(join(dir, 'test', twin), 'utf8') : text).match(/(?<=^static [^(=]*\b)\w+(?=\()/gm)
    ?? [];
  const lines = [
    ...own.map((local) => `#define ${local} ${local}_${name}`),
    `#include "${file}"`,
    ...own.map((local) => `#undef ${local}`),
  ];
  return lines.join('\n');
}

export function guardedProgram(routines: Package[]): string {
  const table = routines.map(({ name }) => `{"${name}", exercise_${name}, exercise_large_${name}}`);
  return `${routines.map(included).join('\n')}
int main(int argc, char **argv) {
  static const exercises all[] = {${table.join(', ')}};
  return run_exercises(all, COUNT(all), argv[1], argc > 2);
}
`;
}
