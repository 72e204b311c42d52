// Node, Bun and Deno, with discovery and no bundler.
import { describeWithPrograms } from "@scanline/testing";
import { beforeAll, describe, expect, it } from "vitest";
import { exerciseSource, newApplication, runtime, samples } from "./support/application.js";
import { DEBIAN_SAMPLES, expectAllPictures, expectQuadrants, formatsOf } from "./support/samples.js";

const ENGINES = {
  "this Node": async () => [process.execPath],
  "Node without require(esm)": async () => [process.execPath, "--no-experimental-require-module"],
  "Node 22": async () => [await runtime("node22/bin/node")],
  "Node 24": async () => [await runtime("node24/bin/node")],
  "Node 26": async () => [await runtime("node26/bin/node")],
  Bun: async () => [await runtime(".bin/bun"), "--no-install"],
  "Deno with only -R -W": async () => [await runtime(".bin/deno"), "run", "--no-prompt", "-R", "-W"],
};

const PRINT_PICTURES = `
  Promise.all([exercise(scanline, samples), overwriteFile(scanline, samples, "out.png")])
    .then((results) => console.log(JSON.stringify(results)));`;

let app;
beforeAll(async () => {
  app = await newApplication();
  const source = await exerciseSource();
  app.write("import.mjs", `import * as scanline from "@scanline/all";\n${source}${PRINT_PICTURES}`);
  app.write("require.cjs", `const scanline = require("@scanline/all");\n${source}${PRINT_PICTURES}`);
  const compare = `
    const required = require("@scanline/core");
    const imported = await import("@scanline/core");
    required.ImageIO.setDiscovery(false);
    imported.ImageIO.use((await import("@scanline/codec-png")).default);
    required.ImageIO.use(require("@scanline/codec-bmp").default, require("@scanline/stream-file").default);
    console.log(JSON.stringify({
      hasOneImageIO: required.ImageIO === imported.ImageIO,
      hasOneRegistry: required.IIORegistry.getDefaultInstance() === imported.IIORegistry.getDefaultInstance(),
      picture: await overwriteFile(required, samples, "both.png"),
    }));`;
  app.write("require-first.cjs", `${source}\n(async () => {${compare}})();`);
  const importFirst = `import "@scanline/core";
    import { createRequire } from "node:module";
    const require = createRequire(import.meta.url);`;
  app.write("import-first.mjs", `${importFirst}\n${source}${compare}`);
});

describeWithPrograms([...new Set(Object.values(DEBIAN_SAMPLES).map(([name]) => name))], "the samples", () => {
  it("cover each format that we read and cannot write", async () => {
    const covered = [...Object.keys(await samples()), ...formatsOf("writer")];
    expect(formatsOf("reader").filter((format) => !covered.includes(format))).toEqual([]);
  });
});

describe.each(Object.keys(ENGINES))("%s", (engine) => {
  const evaluate = async (script) => JSON.parse(await app.run(...(await ENGINES[engine]()), script));

  it.each(["import.mjs", "require.cjs"])(
    "reads and writes every format, and replaces a file, in %s",
    async (script) => {
      const [pictures, replaced] = await evaluate(script);
      expectAllPictures(pictures);
      expectQuadrants(replaced);
    },
  );

  it.each(["require-first.cjs", "import-first.mjs"])("has one ImageIO and one registry in %s", async (script) => {
    const { picture, ...identities } = await evaluate(script);
    expect(identities).toEqual({ hasOneImageIO: true, hasOneRegistry: true });
    expectQuadrants(picture);
  });
});

describe("Deno, when discovery may not read", () => {
  it.each([
    ["anything", []],
    ["the installed packages", ["--allow-read=."]],
  ])("%s, gives a typed error and the reason, and works with registered plug-ins", async (_, flags) => {
    const source = `
      import png from "@scanline/codec-png";
      import { ImageIO } from "@scanline/core";
      ${await exerciseSource()}
      const error = await ImageIO.read(fromBase64(samples.png)).catch(({ name, message }) => ({ name, message }));
      const problems = await ImageIO.registry.getProblems();
      const image = await ImageIO.use(png).read(fromBase64(samples.png));
      const picture = describeImage(await ImageIO.read(await ImageIO.encode(image, "png")));
      console.log(JSON.stringify({ error, problems, picture }));`;
    const args = ["run", "--no-prompt", ...flags, app.write("refused.mjs", source)];
    const { error, problems, picture } = JSON.parse(await app.run(await runtime(".bin/deno"), ...args));
    expect(error).toEqual({ name: "IIOError", message: expect.stringContaining("ImageIO.use") });
    expect(problems).toContainEqual(expect.objectContaining({ reason: expect.stringContaining("--allow-read") }));
    expectQuadrants(picture);
  });
});
