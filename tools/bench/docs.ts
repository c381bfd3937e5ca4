import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { table } from '../lib/table.ts';
import { ROOT, routines, write } from '../lib/workspace.ts';
import { chart } from './chart.ts';
import type { Measurement } from './floors.ts';
import { headline, report } from './report.ts';

export interface Results {
  machine: Record<string, string>;
  measurements: Measurement[];
}

export function machineTable({ machine }: Results): string {
  return table(['Part', 'Version'], Object.entries(machine));
}

function fill(file: string, name: string, content: string): void {
  const path = join(ROOT, file), marked = new RegExp(`(?<=<!-- ${name} -->\n).*?(?=<!-- end -->)`, 's');
  write(path, readFileSync(path, 'utf8').replace(marked, () => `${content}\n`));
}

/** Rewrites the generated parts of the docs from a whole run. */
export function writeDocs(results: Results): void {
  const { measurements } = results;
  fill('docs/performance.md', 'machine', machineTable(results));
  fill('docs/performance.md', 'results', report(measurements));
  fill('README.md', 'headline', headline(measurements));
  for (const { name } of routines) {
    write(join(ROOT, `docs/charts/${name}.svg`), chart(measurements.filter((m) => m.routine === name)));
  }
}
