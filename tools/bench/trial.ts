// Runs one trial, in Node or in Chromium.
import type { Routine } from '../common/routine.ts';
import { answerOf, checkAgreement, checkDrift, restorer } from './agreement.ts';
import type { Call, Comparison, Peer, Peers, Problem, Trial } from './cases.ts';
import type { Row } from './results.ts';
import { median, spreadOf, timeAll, type Contender, type Samples } from './timing.ts';

/** A trial with a row of more spread than this is measured again. */
const UNSTEADY = 0.15;

/** The libraries that export OpenBLAS's functions under the same names. */
const STAND_INS = ['MKL', 'BLIS'] as const;

/**
 * Whatever is compared with OpenBLAS is compared with MKL too, and one thread with an earlier commit if there is
 * one.
 */
function comparisonsOf({ comparisons, isNew }: Trial): Comparison[] {
  const withMkl = comparisons.filter(([, other]) => other === 'OpenBLAS').map(([ours]): Comparison => [ours, 'MKL']);
  const builds = new Set(comparisons.map(([ours]) => ours).filter((ours) => ours === 'strided' || ours === 'js'));
  const withEarlier = isNew ? [] : [...builds].map((ours): Comparison => [ours, `earlier ${ours}`]);
  return [...comparisons, ...withMkl, ...withEarlier];
}

function peerOf(problem: Problem, name: string, peers: Peers): Peer | undefined {
  const library = STAND_INS.find((standIn) => standIn === name);
  if (!library || problem.peers?.[name]) return problem.peers?.[name]?.(peers);
  return problem.peers?.OpenBLAS?.({ ...peers, call: (_, ...rest) => peers.call(library, ...rest) });
}

export interface Field {
  routine: string;
  /** Our builds by name. The first is the one that all others must agree with. */
  builds: Record<string, Routine>;
  peers: Peers;
  /** Moves a problem into arrays from `allocate`, for the build named `allocated`. */
  reallocate?(problem: Problem): Problem;
  settle?(): void;
}

export function callOf(routine: Routine, problem: Problem): Call {
  if (problem.callIn) return problem.callIn(routine as never);
  const member = problem.ndarray ? 'ndarray' : problem.member;
  // A matrix is given in the package's own class, as each peer's is.
  const own = (arg: unknown): unknown => (Reflect.get(routine, 'matrix') as Routine)(arg);
  return [member ? Reflect.get(routine, member) as Routine : routine,
    ...(problem.member ? problem.args.map(own) : problem.args)];
}

export function runTrial({ routine, builds, peers, reallocate, settle }: Field, trial: Trial): Row[] {
  const [first] = Object.values(builds);
  const prepare = (problem: Problem): { problem: Problem; restore: () => void; expected: Float64Array } => {
    const restore = restorer(problem);
    const expected = answerOf(problem, callOf(first, problem));
    restore();
    return { problem, restore, expected };
  };
  const own = prepare(trial.make());
  const twin = trial.twin && prepare(trial.twin());
  const { label, args, bytes, flops } = own.problem;
  const title = `${routine} ${trial.case}, ${label}`;

  const contenders: Record<string, Contender> = {};
  for (const name of new Set(comparisonsOf(trial).flat())) {
    const isOwn = name in builds || own.problem.peers?.[name];
    const { problem, restore, expected } = name === 'allocated' && reallocate
      ? prepare(reallocate(own.problem))
      : isOwn
      ? own
      : twin ?? own;
    const build = name === 'plain case' ? first : builds[name];
    const peer = build ? callOf(build, problem) : peerOf(problem, name, peers);
    const { call, answer } = Array.isArray(peer) ? { call: peer, answer: undefined } : peer ?? {};
    // A peer that is not installed is left out.
    if (!call) continue;
    if (answer !== null) checkAgreement(`${title}: ${name}`, problem, answerOf(problem, call, answer), expected);
    restore();
    contenders[name] = { call, restore, when: problem.restore };
  }
  const comparisons = comparisonsOf(trial).filter((names) => names.every((name) => name in contenders));
  const ratiosIn = (samples: Samples, [ours, other]: Comparison): number[] =>
    samples[other].map((time, round) => time / samples[ours][round]);
  const isSteady = (samples: Samples): boolean =>
    comparisons.every((comparison) => spreadOf(ratiosIn(samples, comparison)) <= UNSTEADY);
  // V8 needs longer to compile all that a small factorization in JavaScript runs.
  const warmUpMs = 'ml-matrix' in contenders ? 300 : 25;
  const times = timeAll(contenders, { settle, warmUpMs, isSteady, leastRounds: (flops ?? 0) > 3e9 ? 3 : 5 });
  checkDrift(title, own.problem);
  const { section, group, size, headline } = trial;
  const layout = args[0] === 'row-major' ? ', row-major' : '';
  return comparisons.map(([ours, other]) => ({
    routine,
    section,
    case: trial.case,
    group,
    label: label + layout,
    ours,
    other,
    ourTime: median(times[ours]),
    otherTime: median(times[other]),
    ratio: median(ratiosIn(times, [ours, other])),
    spread: spreadOf(ratiosIn(times, [ours, other])),
    size,
    bytes,
    flops,
    headline,
  }));
}
