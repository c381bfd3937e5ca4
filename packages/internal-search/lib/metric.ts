import { refuse } from '@strided/internal-strided';

/** The cosine distance is `1 - cos`, and 1 for a zero vector. That of `'dot'` is minus the product. */
export type Metric = 'euclidean' | 'cosine' | 'dot';

/** The kernels and the bytes of an index know a metric by its place here. */
export const METRICS: readonly Metric[] = ['euclidean', 'cosine', 'dot'];

export function checkedMetric(caller: string, metric: Metric = 'euclidean'): Metric {
  return METRICS.includes(metric) ? metric : refuse(caller, 'metric', "'euclidean', 'cosine' or 'dot'", metric);
}
