import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, it } from "vitest";

const SHARED = process.env.SCANLINE_SHARED ?? fileURLToPath(new URL("../../../../shared", import.meta.url));

/** A path in the folder of reference files, which lies beside the repository. */
export const sharedPath = (...parts: string[]): string => join(SHARED, ...parts);

/** A suite that needs something from outside. Without it, the suite is skipped with the reason, and fails in CI. */
export function describeWhen(needed: string, isPresent: boolean, name: string, suite: () => void): void {
  describe(name, () => {
    if (isPresent) return suite();
    it(`needs ${needed}`, ({ skip }) => {
      if (process.env.CI) throw new Error(`${needed} is missing, and CI skips nothing`);
      process.stderr.write(`SKIPPED ${name}: ${needed} is missing\n`);
      skip();
    });
  });
}

export function describeShared(name: string, suite: () => void): void {
  describeWhen(`the reference folder ${SHARED}`, existsSync(sharedPath("corpus")), name, suite);
}

export const readVectors = <Case>(name: string): Case[] =>
  JSON.parse(readFileSync(sharedPath("jdk", `${name}.json`), "utf8"));

/** Our error codes for the kinds that the JDK vectors name. */
export const VECTOR_ERRORS: Readonly<Record<string, string>> = {
  EOF: "EOF",
  IO: "IO",
  IndexOutOfBounds: "INDEX_OUT_OF_BOUNDS",
  IllegalArgument: "ILLEGAL_ARGUMENT",
  IllegalState: "ILLEGAL_STATE",
};

export const sha256 = (data: ArrayBufferView): string =>
  createHash("sha256")
    .update(new Uint8Array(data.buffer, data.byteOffset, data.byteLength))
    .digest("hex");

export const hasProgram = (name: string): boolean =>
  (process.env.PATH ?? "").split(delimiter).some((folder) => existsSync(join(folder, name)));

/** A suite that runs other people's programs as independent judges. */
export function describeWithPrograms(programs: readonly string[], name: string, suite: () => void): void {
  describeWhen(programs.join(" or "), programs.every(hasProgram), name, suite);
}
