#!/usr/bin/env node
import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { runInterruptibly } from "./interruption.js";
import { runProgram } from "./program.js";

/**
 * `npm start` runs in the repository's root, while the user's paths are relative to where they typed it. Every process
 * under any npm script inherits `INIT_CWD`, so it counts only when the script is the one that names this file.
 */
function returnToUsersFolder(): void {
  const { INIT_CWD, npm_lifecycle_event, npm_lifecycle_script, npm_package_name } = process.env;
  if (!INIT_CWD || npm_lifecycle_event !== "start" || npm_package_name !== "scanline") return;
  const script = /^node (\S+)/.exec(npm_lifecycle_script ?? "")?.[1];
  if (script && resolve(script) === realpathSync(fileURLToPath(import.meta.url))) process.chdir(INIT_CWD);
}

returnToUsersFolder();
runInterruptibly((signal) => runProgram(process.argv, signal));
