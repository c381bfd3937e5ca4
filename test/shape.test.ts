import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import test from 'tape';
import ts from 'typescript';
import { manifestOf } from '../tools/build/manifest.ts';
import { ROOT, filesIn, packages, readJson, routines } from '../tools/common/workspace.ts';
import { DOCUMENTS } from '../tools/testing/harness/markdown.ts';

const importsIn = (file) => ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles.map(({ fileName }) => fileName);

test('every manifest has the common shape; npm run manifests restores it', (t) => {
  const { version } = readJson(join(ROOT, 'lerna.json'));
  t.equal(readJson(join(ROOT, 'package.json')).version, version, 'the root');
  for (const pkg of packages) {
    t.deepEqual(readJson(join(pkg.dir, 'package.json')), manifestOf({ ...pkg, version }), pkg.name);
  }
  t.end();
});

test('every routine has the same files, and imports no other', (t) => {
  for (const { name, dir } of routines) {
    const files = [
      ...['index', 'main', 'ndarray', 'base', 'native'].map((file) => `lib/${file}.ts`),
      `src/${name}.c`,

      'src/addon.c',
      `include/strided/${name}.h`,
      `test/${name}.test.ts`,
      'test/properties.test.ts',
      'test/definition.ts',
      'test/judges.ts',
      'test/mutants.ts',
      'test/memory.c',
      'benchmark/cases.ts',
      'examples/index.js',
      'examples/example.c',
      'README.md',
    ];
    t.deepEqual(files.filter((file) => !existsSync(join(dir, file))), [], name);
    const imports = filesIn(join(dir, 'lib')).flatMap(importsIn);
    t.deepEqual(imports.filter((id) => !/^(\.\/|@strided\/internal-|\.\.\/\.\.\/complex\/)/.test(id)), []);
  }
  t.end();
});

test('the lockfile is tied to no registry', (t) => {
  t.doesNotMatch(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'), /"resolved": "http/);
  t.end();
});

/** The anchors that GitHub gives a document's headings. */
function anchorsOf(file) {
  const headings = readFileSync(file, 'utf8').replace(/^```[^]*?^```/gm, '').match(/(?<=^#+ ).*/gm);
  return headings.map((heading) => heading.toLowerCase().replace(/[^\w\- ]/g, '').replaceAll(' ', '-'));
}

test('every link in the docs leads to a file, and to a heading that it has', (t) => {
  for (const file of DOCUMENTS) {
    const isSound = (link) => {
      const [path, anchor] = link.split('#');
      const target = path ? join(dirname(file), path) : file;
      return existsSync(target) && (anchor === undefined || anchorsOf(target).includes(anchor));
    };
    const links = readFileSync(file, 'utf8').match(/(?<=\]\()(?!https?:)[^)]+/g) ?? [];
    t.deepEqual(links.filter((link) => !isSound(link)), [], file.slice(ROOT.length));
  }
  t.end();
});

test('no source file imports itself, even through types', (t) => {
  const sources = [join(ROOT, 'tools'),
    ...readdirSync(join(ROOT, 'packages')).map((name) => join(ROOT, 'packages', name, 'lib'))];
  // esbuild, and the rule on cycles for ESLint, would both pass over imports of types.
  const importsOf = (file) =>
    importsIn(file).filter((id) => id.startsWith('.')).map((path) => join(dirname(file), path));
  const cycles = [];
  const done = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) cycles.push(path.slice(path.indexOf(file)).map((step) => step.slice(ROOT.length)));
    if (done.has(file)) return;
    done.add(file);
    for (const next of importsOf(file)) visit(next, [...path, file]);
  };
  for (const file of sources.flatMap(filesIn).filter((path) => path.endsWith('.ts'))) visit(file, []);
  t.deepEqual(cycles, []);
  t.end();
});
