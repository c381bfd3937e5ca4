import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'tape';
import ts from 'typescript';
import { kit } from '../../tools/common/kit.ts';
import { attempt } from '../../tools/common/process.ts';
import { ROOT, routines, tarballOf, write } from '../../tools/common/workspace.ts';
import { IS_ALL, chosenPackages, chosenRoutines, firstOrAll } from '../../tools/testing/harness/chosen.ts';
import { complaint, project } from '../../tools/testing/harness/project.ts';
import { definitionOf, literal } from '../../tools/testing/harness/samples.ts';

const dir = await project();
const tools = await kit('lint', { publint: '0.3.25', '@arethetypeswrong/cli': '0.18.5', '@stdlib/types': '0.5.1' });

/** Good calls of both forms, and the same calls with each argument of a wrong type in turn. */
async function callsOf(pkg, fn) {
  const { samples } = await definitionOf(pkg);
  return Object.entries({ [fn]: samples.main(), [`${fn}.ndarray`]: samples.ndarray() }).flatMap(([callee, sample]) => {
    const args = Object.values(sample).map((arg) => (literal(arg)));
    return [
      `{ const result: number | Float64Array | Float32Array = ${callee}(${args}); void result; }`,
      ...args.map((_, k) => `// @ts-expect-error\n${callee}(${args.with(k, "'typo'")});`),
    ];
  }).concat(`// @ts-expect-error\n${fn}.backend = 'js';`, `// @ts-expect-error\n${fn}.ndarray = ${fn}.ndarray;`).join(
    '\n',
  );
}

cpSync(join(tools, 'node_modules/@stdlib'), join(dir, 'node_modules/@stdlib'), { recursive: true });

const COMPLEX = `const z: Complex128Array = conjugate(1, new Complex128Array(1), 1); void z;
  import conjugate from '@strided/zlacgv';
  import { allocate } from '@strided/memory'; allocate(1, 2) satisfies [Float64Array, Float64Array];
  import type { ComplexLike, ComplexSource } from '@strided/complex'; [] as ComplexLike[] satisfies ComplexSource;`;

/** An import of every type that a routine's declarations define. */
function typesOf(name) {
  const text = readFileSync(join(dir, 'node_modules/@strided', name, 'dist/index.d.mts'), 'utf8');
  const types = ['Backend', ...text.match(/(?<=^(type|interface) )\w+/gm)].map((type, k) =>
    `${type} as ${name}Type${k}`
  );
  return `import type { ${types} } from '@strided/${name}';`;
}

test('the types are right for import and require', async (t) => {
  const sources = { 'esm.mts': [], 'cjs.cts': [] };
  for (const pkg of chosenRoutines) {
    const { name } = pkg;
    const id = `@strided/${name}`;
    for (const lines of Object.values(sources)) lines.push(typesOf(name));
    sources['esm.mts'].push(
      `import ${name}, { ${name} as ${name}1, ndarray as ${name}2 } from '${id}'; import ${name}3 from '${id}/js';`,
    );
    sources['esm.mts'].push(`${name}2 satisfies typeof ${name}1.ndarray;`, await callsOf(pkg, name),
      await callsOf(pkg, `${name}3`));
    sources['cjs.cts'].push(
      `import ${name}0, { ${name} as ${name}1, ndarray as ${name}2 } from '${id}';
      ${name}2 satisfies typeof ${name}0.ndarray; ${name}1 satisfies typeof ${name}0;`,
    );
    sources['cjs.cts'].push(`import ${name} = require('${id}'); import ${name}3 = require('${id}/js');`,
      await callsOf(pkg, name), await callsOf(pkg, `${name}3`));
  }
  for (const [file, lines] of Object.entries(sources)) {
    write(join(dir, file), ["import { Complex128Array } from '@strided/complex';", ...lines, COMPLEX].join('\n'));
  }
  for (const module of firstOrAll(['node16', 'preserve', 'nodenext'], 2)) {
    const args = [join(ROOT, 'node_modules/typescript/bin/tsc'), '--noEmit', '--strict', '--lib', 'es2020', '--module',
      module, ...Object.keys(sources)];
    t.equal(complaint(await attempt(process.execPath, args, { cwd: dir })), '', module);
  }
});

test("zlacgv takes stdlib's type of a Complex128Array", async (t) => {
  write(join(dir, 'theirs.mts'), `/// <reference types="@stdlib/types" />
    import type { Complex128Array } from '@stdlib/types/array'; import zlacgv from '@strided/zlacgv';
    declare const z: Complex128Array; zlacgv(1, z, 1) satisfies Complex128Array;
    // @ts-expect-error
    zlacgv(1, z, 1) satisfies number;`);
  // stdlib's own declarations do not pass a check.
  const args = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', 'theirs.mts'];
  t.equal(
    complaint(await attempt(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc'), ...args], { cwd: dir })),
    '',
  );
});

test('an editor shows the doc comments', (t) => {
  for (const [extension, statement] of [['mts', "import fn from 'ID';"], ['cts', "import fn = require('ID');"]]) {
    const files = routines.map(({ name }) => join(dir, `${name}.${extension}`));
    routines.forEach(({ name }, k) =>
      write(files[k], `fn(); fn.ndarray(); fn.backend; ${statement.replace('ID', `@strided/${name}`)}`)
    );
    const service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext, types: [] }),
      getScriptFileNames: () => files,
      getScriptVersion: () => '1',
      getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(readFileSync(file, 'utf8')),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
    });
    for (const file of files) {
      const docs = [0, 10, 24].map((position) =>
        ts.displayPartsToString(service.getQuickInfoAtPosition(file, position).documentation)
      );
      for (const position of [0, 10]) {
        const tags = service.getQuickInfoAtPosition(file, position).tags.map((tag) => tag.name);
        t.ok(tags.includes('param') && tags.includes('example'), 'with its parameters and an example');
      }
      t.equal(new Set(docs.filter((doc) => doc.length > 20)).size, 3, file.slice(dir.length + 1));
    }
  }
  t.end();
});

/** publint would rather not see the `browser` field, which Browserify needs. It must have nothing else to say. */
const ONLY_BROWSER_FIELD = /Linting\.\.\.\nSuggestions:\n1\. pkg\.browser with a string value .*\n$/;

test('publint and attw are clean', async (t) => {
  for (const pkg of chosenPackages.filter(({ name, isRoutine }) => IS_ALL || !isRoutine || name === 'dtrmv')) {
    const bin = (name) => join(tools, 'node_modules/.bin', name);
    t.match((await attempt(bin('publint'), ['--strict', tarballOf(pkg)], { cwd: dir })).stdout, ONLY_BROWSER_FIELD,
      `publint ${pkg.name}`);
    t.equal(complaint(await attempt(bin('attw'), [tarballOf(pkg), '--no-definitely-typed'], { cwd: dir })), '',
      `attw ${pkg.name}`);
  }
});
