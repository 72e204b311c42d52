/** Milliseconds. CPU time counts every thread of the process. */
export interface Time {
  readonly wall: number;
  readonly cpu: number;
}

const WARM_UP_RUNS = 2;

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

/** Median times. Each round starts with the next contestant, so that none always inherits another's garbage. */
export async function timeInTurns(contestants: readonly (() => unknown)[], runs: number): Promise<Time[]> {
  const samples = contestants.map((): Time[] => []);
  for (let round = 0; round < WARM_UP_RUNS + runs; round++) {
    for (let turn = 0; turn < contestants.length; turn++) {
      const index = (round + turn) % contestants.length;
      const time = await timeOnce(contestants[index]!);
      if (round >= WARM_UP_RUNS) samples[index]!.push(time);
    }
  }
  return samples.map((times) => ({
    wall: median(times.map(({ wall }) => wall)),
    cpu: median(times.map(({ cpu }) => cpu)),
  }));
}
