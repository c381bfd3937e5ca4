import type { Call } from './cases.ts';

export interface Contender {
  call: Call;
  /** Runs before each batch, outside the clock. */
  before?(): void;
}

const BATCH_NS = 1.5e6;
const WARM_UP_NS = 40e6;

let loops = 0;

/** Compiles a loop for one call site alone, so that V8's feedback on one contender cannot slow another. */
function compile({ call: [fn, ...args], before }: Contender): (times: number) => number {
  const names = args.map((_, k) => `a${k}`).join(', ');
  const step = typeof fn(...args) === 'number' ? 'sink +=' : 'sink =';
  const loop = new Function('fn', 'times', names,
    `// ${loops++}\nlet sink = 0; for (let i = 0; i < times; i++) ${step} fn(${names}); return sink;`);
  return (times) => {
    before?.();
    // The contender before this one may have pushed its data out of the cache.
    if (times > 1) loop(fn, 1, ...args);
    const start = process.hrtime.bigint();
    loop(fn, times, ...args);
    return Number(process.hrtime.bigint() - start);
  };
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median nanoseconds for one call of each contender, over interleaved rounds. */
export function timeAll(contenders: Record<string, Contender>, rounds: number): Record<string, number> {
  const runners = Object.entries(contenders).map(([name, contender]) => {
    const batch = compile(contender);
    let times = 1;
    for (let spent = 0; spent < WARM_UP_NS;) {
      const elapsed = batch(times);
      spent += elapsed;
      times = Math.max(Math.min(Math.round(times * BATCH_NS / elapsed), 4 * times), 1);
    }
    return { name, batch, times, samples: [] as number[] };
  });
  for (let round = 0; round < rounds; round++) {
    // The order turns round, so that no contender always follows the same one.
    for (const { batch, times, samples } of round % 2 ? runners.toReversed() : runners) {
      samples.push(batch(times) / times);
    }
  }
  return Object.fromEntries(runners.map(({ name, samples }) => [name, median(samples)]));
}
