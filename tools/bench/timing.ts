import type { Call, Problem } from './cases.ts';

export interface Contender {
  call: Call;
  /** Puts the output back, outside the clock. */
  restore?(): void;
  when?: Problem['restore'];
}

const BATCH_MS = 1.5;

/** The time that the rounds of one trial should take, within these numbers of rounds. */
const TRIAL_MS = 150;
const MOST_ROUNDS = 21;

let loops = 0;

/** Compiles a loop for one call site alone, so that V8's feedback on one contender cannot slow another. */
function compile({ call: [fn, ...args], restore, when }: Contender): (times: number) => number {
  const names = args.map((_, k) => `a${k}`).join(', ');
  const step = typeof fn(...args) === 'number' ? 'sink +=' : 'sink =';
  const body = `// ${loops++}\nlet sink = 0; for (let i = 0; i < times; i++) ${step} fn(${names}); return sink;`;
  const loop = new Function('fn', 'times', names, body);
  const timed = (times: number): number => {
    if (when) restore?.();
    const start = performance.now();
    loop(fn, times, ...args);
    return performance.now() - start;
  };
  return (times) => {
    if (when !== 'each call') return timed(times);
    let total = 0;
    for (let i = 0; i < times; i++) total += timed(1);
    return total;
  };
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(values.length - 1) >> 1] + sorted[values.length >> 1]) / 2;
}

/** The distance between the quartiles, as a share of the median. */
export function spreadOf(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const quarter = values.length >> 2;
  return (sorted[values.length - 1 - quarter] - sorted[quarter]) / median(values);
}

/** The nanoseconds of one call of each contender, in each round. */
export type Samples = Record<string, number[]>;

interface Options {
  /** Runs before each batch. */
  settle?(): void;
  leastRounds?: number;
  warmUpMs?: number;
  /** Whether the rounds so far are enough. If they are not, twice as many follow, and all of them count. */
  isSteady?(samples: Samples): boolean;
}

/** Times a batch of each contender in each round. */
export function timeAll(contenders: Record<string, Contender>,
  { settle, leastRounds = 5, warmUpMs = 30, isSteady }: Options): Samples {
  const runners = Object.entries(contenders).map(([name, contender]) => {
    const batch = compile(contender);
    let times = 1;
    let elapsed = 0;
    for (let spent = 0; spent < warmUpMs; spent += elapsed) {
      times = Math.max(Math.min(Math.round(times * BATCH_MS / elapsed), spent > 0 ? 4 * times : 1), 1);
      elapsed = batch(times);
    }
    return { name, batch, times, elapsed, samples: [] as number[] };
  });
  const round = runners.reduce((sum, { elapsed }) => sum + elapsed + (settle ? 30 : 0), 0);
  const rounds = Math.max(Math.min(Math.round(TRIAL_MS / round), MOST_ROUNDS), leastRounds);
  const all = Object.fromEntries(runners.map(({ name, samples }) => [name, samples]));
  for (let done = 0; done < 3 * rounds; done++) {
    if (done === rounds && (isSteady?.(all) ?? true)) break;
    // The order turns round, so that no contender always follows the same one.
    for (const { batch, times, elapsed, samples } of done % 2 ? runners.toReversed() : runners) {
      settle?.();
      // The contender before this one may have pushed its data out of the cache, or its threads may be asleep.
      if (elapsed < 5) batch(1);
      samples.push(1e6 * batch(times) / times);
    }
  }
  return all;
}
