import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { exportsOf } from '../../build/exports.ts';
import { ROOT, filesIn, packages, type Package } from '../../common/workspace.ts';

export const DOCUMENTS = [
  join(ROOT, 'README.md'),
  ...filesIn(join(ROOT, 'docs')).filter((file) => file.endsWith('.md')),
  ...packages.map((pkg) => join(pkg.dir, 'README.md')),
];

export interface Block {
  language: string;
  code: string;
  /** The lines that its `// => ` comments say it prints. */
  prints: string;
  /** Its first line says so, if it runs only in Node or only in a page. */
  place?: 'Node' | 'a page';
}

export function promisedOutput(code: string): string {
  return [...code.matchAll(/\/\/ => (.*)/g)].map((match) => match[1]).join('\n');
}

export function blocksOf(file: string): Block[] {
  return [...readFileSync(file, 'utf8').matchAll(/^ *```(\w*)\n(.*?)^ *```$/gms)].map(([, language, code]) => ({
    language,
    code,
    prints: promisedOutput(code),
    place: /^\/\/ In (Node|a page)/.exec(code)?.[1] as Block['place'],
  }));
}

/** A program that runs every `@example` in a built package's declarations. */
export function examplesOf(pkg: Package): string {
  const declarations = readFileSync(join(pkg.dir, 'dist/index.d.cts'), 'utf8');
  const examples = [...declarations.matchAll(/@example\n([^]*?)\*\//g)].map(([, code]) => code.replace(/^ *\*/gm, ''));
  const borrows = pkg.name !== 'complex' && declarations.includes('new Complex128');
  const complex = borrows ? "import { Complex128, Complex128Array } from '@strided/complex';" : '';
  return [`import { ${exportsOf(pkg)} } from '@strided/${pkg.name}';`, complex, ...examples.map((code) => `{${code}}`)]
    .join('\n');
}
