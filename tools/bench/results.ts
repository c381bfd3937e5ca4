// What a run of the benchmark gives.
import type { Sizes } from '../build/sizes.ts';
import type { Section } from './cases.ts';

/** One comparison in one trial. The ratio is the other side's time over ours. */
export interface Row {
  routine: string;
  section: Section;
  case: string;
  group: string;
  label: string;
  ours: string;
  other: string;
  /** Nanoseconds for one call. */
  ourTime: number;
  otherTime: number;
  /** The median of the ratios of neighbouring batches, and their spread. */
  ratio: number;
  spread?: number;
  size?: number;
  bytes?: number;
  flops?: number;
  /** Of a whole job: what its first call added to each side's peak memory. */
  ourExtraBytes?: number;
  otherExtraBytes?: number;
  /** The entries that each side's sparse factors store. */
  ourEntries?: number;
  otherEntries?: number;
  /** The README's line for this row's group, if it has one. */
  headline?: string;
}

export interface Results {
  machine: Record<string, string>;
  /** The GFLOPS of one core, in a loop of multiply-adds alone. */
  peak: number;
  rows: Row[];
  sizes: Record<string, Sizes>;
}
