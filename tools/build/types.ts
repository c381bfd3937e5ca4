import { join } from 'node:path';
import ts from 'typescript';
import { ROOT, filesIn, write, type Package } from '../lib/workspace.ts';

// Each package gets self-contained declarations, taken from its source, since the private packages are not published.

/** The declarations of some files by name, with their doc comments and without `export`. */
function declarationsIn(files: string[]): Map<string, string> {
  const found = new Map<string, string>();
  const options = { declaration: true, emitDeclarationOnly: true, noCheck: true, noResolve: true, strict: true, lib: ['lib.es2023.d.ts'], types: [] };
  ts.createProgram(files, options).emit(undefined, (file, text) => {
    for (const node of ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true).statements) {
      if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) {
        found.set(node.name?.text ?? '', node.getFullText().trim().replace(/^export /m, ''));
      }
    }
  });
  return found;
}

/** The named declarations, after the types that they mention. */
function withDependencies(all: Map<string, string>, names: string[]): string {
  const needed = new Set(names);
  for (const name of needed) {
    const code = (all.get(name) ?? '').replace(/\/\*\*.*?\*\//gs, '');
    for (const word of code.match(/\b[A-Z]\w+/g) ?? []) if (all.has(word)) needed.add(word);
  }
  return [...needed].reverse().map((name) => `${all.get(name)}\n\n`).join('');
}

export function buildTypes(pkg: Package, names: string[]): void {
  const { name } = pkg;
  const all = declarationsIn([join(ROOT, 'packages/internal-strided/lib/types.ts'), ...filesIn(join(pkg.dir, 'lib'))]);
  const emit = (file: string, text: string): void => write(join(pkg.dir, 'dist', file), text);
  if (!pkg.isRoutine) {
    emit('index.d.cts', `${withDependencies(all, names)}export { ${names.join(', ')} };\n`);
    emit('index.d.mts', "export * from './index.cjs';\n");
    return;
  }
  // A constant, unlike a function with a namespace, can have read-only properties.
  const body = `${withDependencies(all, [...names, 'Backend']).replace(`function ${name}`, 'function main')}/** ${pkg.description} */
declare const ${name}: typeof main & {
    readonly ndarray: typeof ndarray;
    /** The kernel that large calls run on. Small calls stay in TypeScript unless \`STRIDED_BACKEND\` is set. */
    readonly backend: Backend;
    /** The function itself, for an import by name that is compiled to \`require\`. */
    readonly ${name}: typeof ${name};
};\n\n`;
  emit('index.d.cts', `${body}export = ${name};\n`);
  emit('index.d.mts', `${body}export { ${name} as default, ${name}, ndarray };\n`);
}
