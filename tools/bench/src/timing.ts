/** Milliseconds. CPU time counts every thread of the process. */
export interface Time {
  readonly wall: number;
  readonly cpu: number;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

export const geometricMean = (values: readonly number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export async function timeOnce(work: () => unknown): Promise<Time> {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  await work();
  const { user, system } = process.cpuUsage(usage);
  return { wall: performance.now() - start, cpu: (user + system) / 1000 };
}

/**
 * Up to `runs` times for each contestant, who drops out once its own add up to `maxMs`. Each lap starts with the next
 * contestant, so that none always follows the same other.
 */
export async function sampleInTurns<T extends Pick<Time, "wall">>(
  contestants: readonly (() => Promise<T>)[],
  runs: number,
  maxMs = Number.POSITIVE_INFINITY,
): Promise<T[][]> {
  const samples = contestants.map((): T[] => []);
  for (let lap = 0; lap < runs; lap++) {
    for (let turn = 0; turn < contestants.length; turn++) {
      const index = (lap + turn) % contestants.length;
      const own = samples[index]!;
      if (own.reduce((sum, { wall }) => sum + wall, 0) < maxMs) own.push(await contestants[index]!());
    }
  }
  return samples;
}
