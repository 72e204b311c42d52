import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { SCRATCH } from "../../support/project.js";

const POLL_MS = 250;

/** Makes a JSON value once for all test files, which run in processes of their own. The others wait for it. */
export async function once(name, make) {
  const folder = join(SCRATCH, `once-${name}`);
  const outcome = join(folder, "outcome.json");
  if (claim(folder)) {
    const settled = await make().then(
      (value) => ({ value }),
      (error) => ({ error: error.stack }),
    );
    writeFileSync(`${outcome}.part`, JSON.stringify(settled));
    renameSync(`${outcome}.part`, outcome);
  }
  while (!existsSync(outcome)) await setTimeout(POLL_MS);
  const { value, error } = JSON.parse(readFileSync(outcome, "utf8"));
  if (error) throw new Error(error);
  return value;
}

function claim(folder) {
  try {
    mkdirSync(folder);
    return true;
  } catch (error) {
    if (error.code === "EEXIST") return false;
    throw error;
  }
}
