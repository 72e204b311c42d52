// Bundles for a server, run where no node_modules is.
import { createRequire } from "node:module";
import { build } from "esbuild";
import { beforeAll, describe, expect, it } from "vitest";
import { Folder } from "../support/project.js";
import { exerciseSource, newApplication, REGISTER_ALL, samples } from "./support/application.js";
import { listing } from "./support/listings.js";
import { describeFile, expectAllPictures, expectQuadrants } from "./support/samples.js";

let app;
let source;
beforeAll(async () => {
  [app, source] = [await newApplication(), await exerciseSource()];
  const print = `Promise.all([exercise(scanline, samples), overwriteFile(scanline, samples, "out.png")])
    .then((results) => console.log(JSON.stringify(results)));`;
  app.write("import.mjs", `${REGISTER_ALL}\n${source}\n${print}`);
  const required = `require("@scanline/all/register");
    const scanline = require("@scanline/all");
    scanline.ImageIO.use(require("@scanline/codec-heic").default);`;
  app.write("require.cjs", `${required}\n${source}\n${print}`);
});

async function expectToWork(folder, script) {
  const [pictures, replaced] = JSON.parse(await folder.run("node", script));
  expectAllPictures(pictures);
  expectQuadrants(replaced);
}

describe.each([
  ["esm", "bundle.mjs"],
  ["cjs", "bundle.cjs"],
])("esbuild's %s output for Node", (format, name) => {
  async function bundle(entry, folder = new Folder()) {
    const options = { bundle: true, platform: "node", minify: true, logLevel: "error" };
    await build({ ...options, format, entryPoints: [app.at(entry)], outfile: folder.at(name) });
    return folder;
  }

  it.each(["import.mjs", "require.cjs"])("of %s has every plug-in", async (entry) => {
    await expectToWork(await bundle(entry), name);
  });

  it("of the documented Lambda handler makes a thumbnail", async () => {
    app.write("handler.mjs", listing("handler.js"));
    const deployed = await bundle("handler.mjs");
    const invoke = `const { handler } = await import("./${name}");
      console.log((await handler({ body: "${(await samples()).jpeg}" })).body);`;
    const body = await deployed.run("node", deployed.write("invoke.mjs", invoke));
    expectQuadrants(await describeFile(Buffer.from(body, "base64")));
  });

  it("of ImageIO alone discovers in place, and once deployed says what to do", async () => {
    const read = `import { ImageIO } from "@scanline/all";
      ${source}
      overwriteFile({ ImageIO }, samples, "out.png").catch(({ message }) => message)
        .then((result) => console.log(JSON.stringify(result)));`;
    app.write("unregistered.mjs", read);
    expectQuadrants(JSON.parse(await (await bundle("unregistered.mjs", app)).run("node", name)));
    expect(await (await bundle("unregistered.mjs")).run("node", name)).toContain("ImageIO.use");
  });
});

it("webpack's output for Node has every plug-in, without a warning", async () => {
  const webpack = createRequire(app.at("package.json"))("webpack");
  const deployed = new Folder();
  const config = { mode: "production", target: "node", entry: app.at("import.mjs"), output: { path: deployed.path } };
  // Minifying is the slow part, and esbuild's bundles above are minified.
  const stats = await new Promise((resolve, reject) =>
    webpack({ ...config, optimization: { minimize: false } }, (error, result) =>
      error ? reject(error) : resolve(result),
    ),
  );
  expect(stats.toJson({ all: false, errors: true, warnings: true })).toMatchObject({ errors: [], warnings: [] });
  await expectToWork(deployed, "main.js");
});
