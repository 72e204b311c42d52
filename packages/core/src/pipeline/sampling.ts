/** Evenly spaced positions on one axis. */
export interface Run {
  readonly start: number;
  readonly count: number;
  readonly period: number;
}

/** The members of a run that a subsampled region keeps, and where they land. */
export interface Hits {
  /** The index in the run of the first kept member. `stride` is the distance in the run to the next. */
  readonly first: number;
  readonly stride: number;
  readonly count: number;
  /** Where the first kept member lands. `targetPeriod` is the distance in the destination to the next. */
  readonly target: number;
  readonly targetPeriod: number;
}

/** One axis of a subsampled region. Of `extent` positions from `start`, every `step`th is kept. The first lands at `target`. */
export interface Axis {
  readonly start: number;
  readonly extent: number;
  readonly step: number;
  readonly target: number;
}

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** Finds the members of `run` that `axis` keeps and that land from `min` to `max`, inclusive. */
export function sampleRun(
  run: Run,
  axis: Axis,
  min = Number.NEGATIVE_INFINITY,
  max = Number.POSITIVE_INFINITY,
): Hits | null {
  const { start, step, target } = axis;
  const low = Math.max(start, start + (min - target) * step);
  const high = Math.min(start + axis.extent - 1, start + (max - target) * step);
  const last = Math.min(run.count - 1, Math.floor((high - run.start) / run.period));
  const stride = step / gcd(step, run.period);
  const from = Math.max(0, Math.ceil((low - run.start) / run.period));
  // The pattern of hits repeats after `stride` members.
  for (let first = from; first <= last && first < from + stride; first++) {
    const distance = run.start + first * run.period - start;
    if (distance % step !== 0) continue;
    const count = Math.floor((last - first) / stride) + 1;
    const targetPeriod = count === 1 ? 1 : (stride * run.period) / step;
    return { first, stride, count, target: target + distance / step, targetPeriod };
  }
  return null;
}
