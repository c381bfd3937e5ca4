import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import test from 'tape';
import { attempt } from '../tools/common/process.ts';
import { ROOT, filesIn, packages } from '../tools/common/workspace.ts';
import { chosenPackages } from '../tools/testing/harness/chosen.ts';
import { examplesOf, promisedOutput } from '../tools/testing/harness/markdown.ts';
import { printed } from '../tools/testing/harness/project.ts';

// Those in folders need a browser, or a large download.
const programs = filesIn(join(ROOT, 'examples')).filter((file) => dirname(file) === join(ROOT, 'examples'));

test('each example runs, and prints what its comments say', async (t) => {
  for (const file of [...chosenPackages.map((pkg) => join(pkg.dir, 'examples/index.js')), ...programs]) {
    t.equal(printed(await attempt(process.execPath, [file])), promisedOutput(readFileSync(file, 'utf8')),
      relative(ROOT, file));
  }
});

test('each function that a user can hover on has an @example, which prints what its comments say', async (t) => {
  for (const pkg of packages) {
    const declarations = readFileSync(join(pkg.dir, 'dist/index.d.cts'), 'utf8');
    const comments = declarations.match(/\/\*\*((?!\*\/)[^])*\*\/(?=\s*declare (function|class VectorIndex))/g);
    const examples = comments.map((comment) => /@example\n([^]*)\*\//.exec(comment)?.[1].replace(/^ \*/gm, ''));
    t.equal(comments.length, declarations.match(/^declare (function|class VectorIndex)/gm).length,
      `${pkg.name} has every comment`);
    t.ok(examples.every((code) => code?.includes('// => ')), 'and each has an example');
    if (!chosenPackages.includes(pkg)) continue;
    const source = examplesOf(pkg);
    t.equal(printed(await attempt(process.execPath, ['--input-type=module', '-e', source])), promisedOutput(source));
  }
});
