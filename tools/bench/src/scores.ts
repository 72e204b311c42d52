import type { Library } from "./contestant.js";
import type { Round, Score } from "./race.js";
import { geometricMean, median } from "./timing.js";

export const yardstickOf = (round: Round): Library => [...round.keys()][1]!;

/** A library's score over the yardstick's, as the geometric mean of the inputs. */
export function ratioIn(round: Round, library: Library, key: "wall" | "cpu" = "wall"): number {
  const yardstick = round.get(yardstickOf(round))!;
  return geometricMean(round.get(library)!.map((score, i) => score[key] / yardstick[i]![key]));
}

/** A library's own score for one run: the mean of the inputs, in the median round. */
export function typical(rounds: readonly Round[], library: Library, key: keyof Score): number {
  const mean = (scores: readonly Score[]) => scores.reduce((sum, score) => sum + score[key], 0) / scores.length;
  return median(rounds.map((round) => mean(round.get(library)!)));
}
