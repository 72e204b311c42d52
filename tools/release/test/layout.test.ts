import { withLayout } from "@scanline/config/layout";
import { resolveTarget } from "@scanline/config/manifest";
import { describe, expect, it } from "vitest";
import { publishedPackages } from "../src/workspace.js";

describe.each(publishedPackages().map((found) => [found.manifest.name, found]))("%s", (_, { manifest, directory }) => {
  it('has the entry points that "npm run layout" writes', () => {
    // As text, since the order of conditions matters.
    expect(JSON.stringify(manifest, null, 1)).toBe(JSON.stringify(withLayout(manifest, directory), null, 1));
  });

  it("gives one module to import and to require, wherever require can load it", () => {
    for (const target of Object.values(manifest.exports)) {
      for (const conditions of [
        ["node", "module-sync"],
        ["node", "module"],
        ["browser", "module"],
      ]) {
        expect(resolveTarget(target, [...conditions, "require"])).toBe(
          resolveTarget(target, [...conditions, "import"]),
        );
      }
    }
  });
});
