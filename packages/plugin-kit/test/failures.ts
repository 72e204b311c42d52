/** Runs the checks whose names match, and gives the messages of those that fail. */
export async function failuresOf(checks, name: RegExp) {
  const messages = [];
  for (const check of checks.filter((candidate) => name.test(candidate.name))) {
    await check.run().catch((error) => messages.push(error.message));
  }
  return messages.join("\n");
}
