// Each package gets self-contained declarations, since the private packages are not published.
import { join, relative, resolve } from 'node:path';
import { rollup, type Plugin } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import ts from 'typescript';
import { CACHE, ROOT, filesIn, write, type Package } from '../common/workspace.ts';
import { typeListOf } from './exports.ts';

const PACKAGES = join(ROOT, 'packages');
const EMITTED = join(CACHE, 'declarations');

/** Where the declarations of a source file are emitted. */
const emittedFor = (file: string): string => join(EMITTED, relative(PACKAGES, file)).replace(/\.ts$/, '.d.ts');

const done = new Set<string>();

/** The library's files are parsed once, for all the packages. */
const parsed = new Map<string, ts.SourceFile | undefined>();

/** Without the standard library, `[Symbol.iterator]` would be declared as an index signature. */
const OPTIONS: ts.CompilerOptions = {
  declaration: true,
  emitDeclarationOnly: true,
  noCheck: true,
  strict: true,
  lib: ['lib.es2022.d.ts'],
  types: [],
  module: ts.ModuleKind.NodeNext,
  allowImportingTsExtensions: true,
};

/** Emits the declarations of a package's files. Every export has its types written out, so this needs no type check. */
function emit(name: string): void {
  if (done.has(name)) return;
  done.add(name);
  const host = ts.createCompilerHost(OPTIONS);
  const { getSourceFile } = host;
  host.getSourceFile = (file, ...rest) => {
    if (!parsed.has(file)) parsed.set(file, getSourceFile(file, ...rest));
    return parsed.get(file);
  };
  // Imports of other packages stay as they are written, so nothing needs to find them.
  host.resolveModuleNameLiterals = (literals) => literals.map(() => ({ resolvedModule: undefined }));
  const program = ts.createProgram(filesIn(join(PACKAGES, name, 'lib')), OPTIONS, host);
  program.emit(undefined, (file, text) => write(emittedFor(file.replace(/\.d\.ts$/, '.ts')), text));
}

/** Leads each import to the emitted declarations. */
const toEmitted: Plugin = {
  name: 'emitted',
  resolveId(id, importer) {
    if (!importer) return id;
    const path = id.startsWith('.')
      ? resolve(importer, '..', id)
      : join(EMITTED, id.replace('@strided/', ''), 'lib/index.ts');
    emit(relative(EMITTED, path).split(/[\\/]/)[0]);
    return path.replace(/\.ts$/, '.d.ts');
  },
};

/** The statements that declare what an entry exports, and all the types that they mention. */
async function bundle(pkg: Package, entry: string): Promise<ts.Statement[]> {
  const input = join(EMITTED, pkg.name, 'lib/public.d.ts');
  write(input, entry);
  const { output } = await (await rollup({ input, plugins: [toEmitted, dts()] })).generate({ format: 'es' });
  const { statements } = ts.createSourceFile(input, output[0].code, ts.ScriptTarget.Latest, true);
  return statements.filter((node) => !ts.isExportDeclaration(node));
}

/** A class that is not among a package's `values` is exported as a type alone. */
function typeNames(statements: ts.Statement[], values: string[]): string[] {
  return statements.filter((node) =>
    ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node)
  )
    .map((node) => node.name?.text ?? '').filter((name) => !values.includes(name)).sort();
}

function declares(node: ts.Statement, name: string): node is ts.FunctionDeclaration {
  return ts.isFunctionDeclaration(node) && node.name?.text === name;
}

function renamed(node: ts.FunctionDeclaration, name: string): string {
  const { text } = node.getSourceFile();
  return text.slice(node.pos, node.name?.getStart()) + name + text.slice(node.name?.end, node.end);
}

/** A constant, unlike a function, can have read-only properties. It takes the main function's comment, for hovers. */
function asRoutine(name: string, statements: ts.Statement[]): string {
  const main = statements.find((node) => declares(node, name)) as ts.Statement;
  const comment = main.getFullText().slice(0, main.getLeadingTriviaWidth()).trim();
  const declared = statements.map((node) => (declares(node, name) ? renamed(node, 'main') : node.getFullText()));
  return `${declared.join('')}
${comment}
declare const ${name}: typeof main & {
    readonly ndarray: typeof ndarray;
    /** The kernel that large calls run on. Small calls stay in TypeScript unless \`STRIDED_BACKEND\` is set. */
    readonly backend: Backend;
    /** The function itself, for an import by name that is compiled to \`require\`. */
    readonly ${name}: typeof ${name};
};\n`;
}

export async function buildTypes(pkg: Package, names: string[]): Promise<void> {
  const { name, isRoutine } = pkg;
  const entry = isRoutine
    ? `export { ${name} } from './main.ts';
      export { ndarray } from './ndarray.ts';
      export type { Backend } from '@strided/internal-strided';`
    : "export * from './index.ts';";
  const statements = await bundle(pkg, entry);
  const types = typeNames(statements, names);
  write(typeListOf(pkg), types);
  const typeExports = types.length > 0 ? `export type { ${types.join(', ')} };\n` : '';
  const save = (file: string, content: string): void => write(join(pkg.dir, 'dist', file), content);
  if (isRoutine) {
    const body = asRoutine(name, statements);
    save('index.d.cts', `${body}declare namespace ${name} {\n    ${typeExports}}\n\nexport = ${name};\n`);
    save('index.d.mts', `${body}export { ${name} as default, ${name}, ndarray };\n${typeExports}`);
  } else {
    const body = statements.map((node) => node.getFullText()).join('');
    save('index.d.cts', `${body}\nexport { ${names.join(', ')} };\n${typeExports}`);
    save('index.d.mts', "export * from './index.cjs';\n");
  }
}
