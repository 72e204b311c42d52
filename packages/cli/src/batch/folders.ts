import { mkdirSync } from "node:fs";
import { describeSystemError } from "../failure.js";

/** Creates a folder and its parents, unless they are there. */
export function createFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw new Error(`cannot create the folder ${path}: ${describeSystemError(error)}`);
  }
}
