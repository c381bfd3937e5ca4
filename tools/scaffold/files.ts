// Every file of a new routine that its description decides.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifestOf } from '../build/manifest.ts';
import { ROOT, packages } from '../common/workspace.ts';
import { cFiles } from './c-files.ts';
import {
  addressOf,
  isOnVectors,
  mainNames,
  ndarrayNames,
  optionOf,
  wrapped,
  type Description,
  type Parameter,
} from './description.ts';
import { exampleInC, scriptExample } from './examples.ts';
import { scriptFiles } from './script-files.ts';

const exampleFile = (routine: Description): string =>
  `import ${routine.name} from '@strided/${routine.name}';\n\n${scriptExample(routine, true)}`;

function tableRow(p: Parameter): string {
  const values = optionOf(p)?.values.map((value) => `\`'${value}'\``).join(', ').replace(/, (?!.*,)/, ' or ');
  return `| \`${p.name}\` | ${values ? `${values}: ${p.doc}` : p.doc[0].toUpperCase() + p.doc.slice(1)} |`;
}

/** The sections on errors, speed and platforms are the same for every routine, so they come from one of its kind. */
function readme(routine: Description): string {
  const { name, summary, returns, notes = '', parameters } = routine;
  const modelName = isOnVectors(routine) ? 'dlartv' : 'dgetrf';
  const model = readFileSync(join(ROOT, 'packages', modelName, 'README.md'), 'utf8');
  const rows = isOnVectors(routine)
    ? [...parameters.map(tableRow),
      '| strides | Step between elements. In the main form, a negative one starts at the far end. |']
    : ["| `order` | `'row-major'` or `'column-major'` |", ...parameters.map(tableRow),
      '| leading dimensions | Step between stored rows or columns, at least their length |'];
  const shared = model.slice(model.indexOf('A `Float64Array` is')).replace(/(?<=<!-- speed -->\n)[^]*?(?=<!-- end)/,
    '');
  return `# @strided/${name}

${wrapped(summary)}

Install the tarball that \`npm run pack\` writes in a clone of Strided:

\`\`\`sh
npm install ../strided/tarballs/strided-${name}-*.tgz
\`\`\`

\`\`\`js
${exampleFile(routine)}
\`\`\`

## Signatures

- \`${name}(${mainNames(routine).join(', ')})\`
- \`${name}.ndarray(${ndarrayNames(parameters).join(', ')})\`

| Parameter | Meaning |
|---|---|
${rows.join('\n')}
| ${isOnVectors(routine) ? 'offsets' : 'strides, offsets'} | ${addressOf(routine)} |

${wrapped(`Returns ${returns}. ${notes}`.trim())}

${shared.replaceAll(modelName, name).trim()}`;
}

/** Each file's text, by its path in the routine's folder. */
export function filesOf(routine: Description): Record<string, string> {
  const { name, summary } = routine;
  const description = summary.split(/(?<=\.) /)[0].replaceAll('`', '');
  const manifest = manifestOf({ ...packages[0], name, description, isRoutine: true, hasKernels: true });
  return {
    ...scriptFiles(routine),
    ...cFiles(routine),
    'package.json': JSON.stringify(manifest, null, 2),
    'README.md': readme(routine),
    'examples/index.js': exampleFile(routine),
    'examples/example.c': exampleInC(routine),
  };
}
