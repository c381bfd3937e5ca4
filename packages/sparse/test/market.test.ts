import { fromMatrixMarket, sparse, toMatrixMarket } from '@strided/sparse';
import { sampledRuns } from '../../../tools/testing/harness/depth.ts';
import { below, drawn, errorOf, isSame, isWellFormed, property, remade, signed, test, thrown } from './helpers.ts';

const CLEAN = '%%MatrixMarket matrix coordinate real symmetric\n% A comment\n3 3 4\n1 1 1500\n2 1 0.5\n3 2 -2\n3 3 0\n';
const file = (kind, ...lines) => [`%%MatrixMarket matrix ${kind}`, ...lines].join('\n');
const bytesOf = (text) => new TextEncoder().encode(text);

test('sparse: each kind of Matrix Market file', (t) => {
  const KINDS = [
    [CLEAN, [[1500, 0.5, 0], [0.5, 0, -2], [0, -2, 0]]],
    [file('coordinate integer general', '2 3 3', '1 3 4', '2 1 5', '1 3 1'), [[0, 0, 5], [5, 0, 0]]],
    [file('coordinate pattern symmetric', '2 2 2', '1 1', '2 1'), [[1, 1], [1, 0]]],
    [file('coordinate real skew-symmetric', '2 2 1', '2 1 3'), [[0, -3], [3, 0]]],
    [file('coordinate real skew-symmetric', '2 2 1', '1 2 3'), [[0, 3], [-3, 0]]],
    [file('array real general', '2 3', 1, 2, 3, 0, 5, 6), [[1, 3, 5], [2, 0, 6]]],
    [file('array integer symmetric', '3 3', 1, 2, 3, 4, 5, 6), [[1, 2, 3], [2, 4, 5], [3, 5, 6]]],
    [file('array real skew-symmetric', '3 3', 1, 2, 3), [[0, -1, -2], [1, 0, -3], [2, 3, 0]]],
    [file('coordinate real general', '0 0 0'), []],
  ];
  for (const [text, rows] of KINDS) t.deepEqual(fromMatrixMarket(text).toArray(), rows, text.split('\n')[0]);
  t.equal(fromMatrixMarket(CLEAN).indexOf(2, 2), 5, 'a listed zero stays stored');
  t.equal(fromMatrixMarket(KINDS[5][0]).values.length, 5, "an array's zeros do not");
  t.end();
});

test('sparse: a file as people save it gives what a clean one does', (t) => {
  const VARIANTS = {
    CRLF: CLEAN.replaceAll('\n', '\r\n'),
    CR: CLEAN.replaceAll('\n', '\r'),
    'a BOM': `\uFEFF${CLEAN}`,
    capitals: CLEAN.toUpperCase(),
    'small letters': CLEAN.toLowerCase(),
    tabs: CLEAN.replaceAll(' ', ' \t'),
    'blank lines and spaces': `\n  ${CLEAN.replaceAll('\n', ' \n \n\n  ')}`,
    'one %': CLEAN.slice(1),
    'empty comments': CLEAN.replaceAll('\n', '\n%\n'),
    Fortran: CLEAN.replace('1500', '1.5D+03').replace('0.5', '+.5').replace('-2', '-0.2+001'),
    'indices as floats': CLEAN.replace('2 1', '2.0 1.000e+00'),
    'no last newline': CLEAN.trimEnd(),
    'the upper triangle': CLEAN.replace('2 1', '1 2').replace('3 2', '2 3'),
    'either triangle': CLEAN.replace('2 1', '1 2'),
  };
  for (const [name, text] of Object.entries(VARIANTS)) {
    const sources = [text, bytesOf(text), bytesOf(text).buffer];
    t.ok(sources.every((source) => isSame(fromMatrixMarket(source), fromMatrixMarket(CLEAN))), name);
  }
  t.end();
});

test('sparse: a bad file is refused with its line and the cause', (t) => {
  const REFUSALS = [
    [CLEAN.replace('3 3 4', '3 3 5'), /line 8: too few entries/],
    [CLEAN.replace('3 3 4', '3 3 3'), /line 7: too many entries/],
    [CLEAN.replace('3 3 4', '3 3 2000000000'),
      /line 3: the header gives 2000000000 entries, but the text is too short/],
    [file('array real general', '40000 40000', 1), /line 2: the header gives 1600000000 entries/],
    [CLEAN.replace('3 3 4', '3 3000000000 4'), /line 3: the number of columns must be from 0 to 2\^31 - 1/],
    [CLEAN.replace('2 1', '2 0').replaceAll('\n', '\r\n'),
      /line 5: the column must be from 1 to 3, but is 0. Indices count/],
    [CLEAN.replace('3 2', '4 2'), /line 6: the row must be from 1 to 3, but is 4/],
    [CLEAN.replace('3 2', '2.5 2'), /line 6: the row must be a whole number/],
    [CLEAN.replace('0.5', '0,5'), /line 5: the value '0,5' has a comma/],
    [CLEAN.replaceAll(' ', '\u00a0'), /line 1: the file has no-break spaces/],
    [CLEAN.replace('0.5', '0x10'), /line 5: the value must be a number/],
    [CLEAN.replace(' 0.5', ''), /line 5: the value is missing/],
    [CLEAN.replace('0.5', '0.5 7'), /line 5: '7' follows the row, the column and the value/],
    [CLEAN.replace('3 2', '1 2'), /line 6: .* both \(1, 2\) and \(2, 1\)/],
    [CLEAN.replace('3 3 4', '3 4 4'), /line 3: a symmetric matrix must be square/],
    [CLEAN.replace('symm', 'skew-symm'), /line 4: a skew-symmetric matrix has zeros on its diagonal/],
    [CLEAN.replace('real', 'complex'), /line 1: the matrix is complex/],
    [CLEAN.replace('symmetric', ''), /line 1: the symmetry must be/],
    [Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0), /line 1: .*gzip/],
    [new Uint16Array([0xfeff, ...bytesOf(CLEAN)]), /UTF-16/],
    ['A title       KEY\n   4   1   1   2\nRSA     3   3   4   0\n(16I5)', /line 1: .*Harwell-Boeing/],
    ['data/mesh.mtx', /a file's name/],
    ['3 3 4\n1 1 1', /line 1: the file must start with a banner/],
    [' \n', /empty/],
    [undefined, /TypeError.*a string, or UTF-8 bytes/],
  ];
  for (const [text, pattern] of REFUSALS) t.match(thrown(() => fromMatrixMarket(text)), pattern);
  t.end();
});

const SPECIAL = [-0, 0, NaN, Infinity, -Infinity, 5e-324, Number.MAX_VALUE, 1e21];

property('a file reads back with the same bits', (M, N) => {
  const A = remade(drawn(M, N), (i, j) => [i, j, SPECIAL[below(30)] ?? signed() * 10 ** (below(600) - 300)]);
  return [isSame(fromMatrixMarket(toMatrixMarket(A)), A)];
});

test('sparse: a file of more lines than are joined at once reads back', (t) => {
  const A = sparse(3000, 4, Array.from({ length: 9000 }, () => [below(3000), below(4), signed()]));
  t.ok(isSame(fromMatrixMarket(toMatrixMarket(A)), A));
  t.end();
});

test('sparse: a mangled file gives a sound matrix, or a refusal with its line', (t) => {
  const PIECES = ['', ' ', '\n', '\r', '%', '-', '0', '9', '99', 'e', 'D', ',', '.', '\0', 'é', 'pattern', 'array',
    'general'];
  const seeds = [CLEAN, file('array real symmetric', '2 2', 1, 2, 3),
    file('coordinate pattern general', '9 9 2', '1 2', '9 9')];
  const faults = [];
  let opened = 0;
  for (let turn = 0; turn < sampledRuns(Number(process.env.FUZZED_FILES ?? 5000)); turn++) {
    let text = seeds[turn % seeds.length];
    for (let edits = 1 + below(3); edits > 0; edits--) {
      const place = turn % 4 ? text.length - below(40) : below(text.length);
      text = text.slice(0, place) + PIECES[below(PIECES.length)] + text.slice(place + below(3));
    }
    const error = errorOf(() => (isWellFormed(fromMatrixMarket(text)) ? opened++ : faults.push(text)));
    if (error && !/^RangeError: fromMatrixMarket: line \d+: /.test(error)) faults.push(text);
  }
  t.deepEqual(faults, []);
  t.ok(opened > 20, `${opened} opened`);
  t.end();
});
