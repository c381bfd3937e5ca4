// The `jobs` of a package's benchmark/cases.ts: a whole job as a user writes it, here and with other libraries.

/** A matrix, one row after another, or without `columns` a vector. */
export interface Data {
  rows: number;
  columns?: number;
  data: Float64Array | Float32Array;
}

export type Inputs = Record<string, Data>;

export interface Timed {
  run(): unknown;
  /** What must agree with our side. Another kind of work, which is only a yardstick, has none. */
  answer?(result: never): ArrayLike<number>;
  /** The entries that the factors of a sparse matrix store. */
  entries?(): number;
}

/** Gets ready outside the clock. `load` gives one of our packages, or a peer from npm. */
export type Side = (inputs: Inputs, load: <T>(id: string) => T) => Timed;

/** Python's source. It sees NumPy as `np`, and each input as an array. `answer` sees what `run` gave as `result`. */
export interface PythonSide {
  setup?: string;
  run: string;
  answer?: string;
  entries?: string;
}

export interface Job {
  case: string;
  label: string;
  /** The job's line in the README, if it has one. */
  headline?: string;
  inputs(load: <T>(id: string) => T): Inputs;
  ours: Side;
  scripts?: Record<string, Side>;
  python?: Record<string, PythonSide>;
  tolerance?: number;
}

/** What a side prints after its first call. */
export interface FirstCall {
  answer: number[] | null;
  /** By how much the call raised the peak of its process's memory. Only Linux tells. */
  extraBytes: number | null;
  entries?: number | null;
}

/** An input as a side finds it. */
export interface InputFile {
  name: string;
  path: string;
  shape: number[];
  isSingle: boolean;
}

/** A side's batch of calls lasts at least so long. */
export const BATCH_SECONDS = 0.05;

/** An answer is compared in at most about this many places, spread evenly. */
export const COMPARED = 1000;
