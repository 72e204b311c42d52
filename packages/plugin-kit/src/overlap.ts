const ROUNDS = 5;

/** Operations that start as core's time slice ends run one after another, so one try may not make them overlap. */
export async function inRounds(startTogether: () => Promise<unknown>): Promise<void> {
  for (let round = 0; round < ROUNDS; round++) await startTogether();
}
