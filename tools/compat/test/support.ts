import { join } from "node:path";
import { describeWhen, sharedPath } from "@scanline/testing";
import { describe } from "vitest";
import { hasReleasedCommit, RELEASE, RELEASED_COMMIT } from "../src/release.js";

// The released tests would look for the reference folder beside their own copy of the tree.
process.env.SCANLINE_SHARED = sharedPath();

const isPresent = hasReleasedCommit();

export const describeReleased = (name, suite) => describeWhen(`the commit ${RELEASED_COMMIT}`, isPresent, name, suite);

/** Runs the contract test that each codec was released with, on today's plugin-kit. */
export function describeContracts(codecs) {
  describeReleased("the released contract tests", () => {
    for (const codec of codecs)
      describe(codec, () => import(join(RELEASE, "packages", codec, "test/contract.test.ts")));
  });
}
