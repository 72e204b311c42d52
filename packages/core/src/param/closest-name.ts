const MIN_SHARE = 0.55;

/** The name that someone who wrote `given` most likely meant, if any: the one that has most of its pairs of letters. */
export function closestName(given: string, names: readonly string[]): string | undefined {
  const pairs = Array.from(given.slice(1, 64), (_, i) => given.slice(i, i + 2).toLowerCase());
  const scores = names.map((name) => pairs.filter((pair) => name.toLowerCase().includes(pair)).length / pairs.length);
  const best = Math.max(MIN_SHARE, ...scores);
  return names[scores.indexOf(best)];
}

/** The end of a message about an unknown name. */
export function suggestion(given: string, names: readonly string[]): string {
  const name = closestName(given, names);
  return name ? `; did you mean ${name}?` : "";
}
