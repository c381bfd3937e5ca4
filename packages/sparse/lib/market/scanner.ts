// Reads the words of a text, a line at a time, and knows the line for each refusal.

const [TAB, LINE_FEED, RETURN, SPACE, PERCENT, ZERO] = [9, 10, 13, 32, 37, 48];

/** A number as C and Fortran write it. Fortran has a D for the E, and drops the letter before three digits. */
const FORTRAN_NUMBER = /^([+-]?(?:\d+\.\d*|\.\d+|\d+(?=[de])))(?:[de]([+-]?\d+)|([+-]\d{3}))$/i;

/** JavaScript takes these prefixes too, though no such file has them. */
const OTHER_BASE = /^0[box]/i;

/** A message shows at most this much of a word. */
const MOST_SHOWN = 40;

export function quoted(word: string): string {
  return `'${word.length > MOST_SHOWN ? `${word.slice(0, MOST_SHOWN)}…` : word}'`;
}

export class Scanner {
  line = 1;
  private at = 0;
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  get charactersLeft(): number {
    return this.text.length - this.at;
  }

  refuse(cause: string, line = this.line): never {
    throw new RangeError(`fromMatrixMarket: line ${line}: ${cause}`);
  }

  /** Passes over spaces, and tells whether the line has ended. */
  isAtLineEnd(): boolean {
    const { text } = this;
    for (; this.at < text.length; this.at++) {
      const code = text.charCodeAt(this.at);
      if (code !== SPACE && code !== TAB) return code === LINE_FEED || code === RETURN;
    }
    return true;
  }

  /** Moves to the first word of a line, past blank lines and perhaps comments. Tells whether there is one. */
  nextLine(skipsComments = true): boolean {
    const { text } = this;
    while (true) {
      if (!this.isAtLineEnd()) {
        if (!skipsComments || text.charCodeAt(this.at) !== PERCENT) return true;
        this.words();
      }
      if (this.at >= text.length) return false;
      if (text.charCodeAt(this.at++) === RETURN && text.charCodeAt(this.at) === LINE_FEED) this.at++;
      this.line++;
    }
  }

  /** The next word of this line, or '' at its end. */
  word(): string {
    if (this.isAtLineEnd()) return '';
    const { text, at: first } = this;
    let end = first + 1;
    while (end < text.length && text.charCodeAt(end) > SPACE) end++;
    this.at = end;
    return text.slice(first, end);
  }

  /** The rest of this line. */
  words(): string[] {
    const words: string[] = [];
    while (!this.isAtLineEnd()) words.push(this.word());
    return words;
  }

  number(name: string): number {
    const word = this.word();
    const value = Number(word);
    if (word === '') this.refuse(`the ${name} is missing`);
    if (!Number.isNaN(value) && !(word.charCodeAt(1) > ZERO + 9 && OTHER_BASE.test(word))) return value;
    const [, digits, exponent, bareExponent] = FORTRAN_NUMBER.exec(word) ?? [];
    if (digits) return Number(`${digits}e${exponent ?? bareExponent}`);
    if (/^[+-]?inf(inity)?$/i.test(word)) return word.startsWith('-') ? -Infinity : Infinity;
    if (/^[+-]?nan$/i.test(word)) return NaN;
    if (/^[+-]?\d*,\d+(e[+-]?\d+)?$/i.test(word)) {
      this.refuse(`the ${name} ${quoted(word)} has a comma. Write a decimal point, and separate numbers by spaces.`);
    }
    return this.refuse(`the ${name} must be a number, but is ${quoted(word)}`);
  }

  /** A whole number. Nearly all are plain digits, which need no string of their own. */
  integer(name: string): number {
    this.isAtLineEnd();
    const { text, at: first } = this;
    let value = 0;
    let end = first;
    for (; end < text.length; end++) {
      const digit = text.charCodeAt(end) - ZERO;
      if (digit < 0 || digit > 9) break;
      value = 10 * value + digit;
    }
    if (end > first && !(text.charCodeAt(end) > SPACE)) {
      this.at = end;
      return value;
    }
    value = this.number(name);
    return Number.isInteger(value) ? value : this.refuse(`the ${name} must be a whole number, but is ${value}`);
  }

  /** `expected` describes all that the line should hold. */
  endLine(expected: string): void {
    if (this.isAtLineEnd()) return;
    if (this.text.charCodeAt(this.at) === PERCENT) this.words();
    else this.refuse(`${quoted(this.word())} follows ${expected}`);
  }
}
