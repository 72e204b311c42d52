import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, it } from "vitest";
import { buildWithEsbuild, buildWithVite } from "../src/index.js";

const FORMATS = readdirSync(new URL("../../../packages", import.meta.url)).flatMap(
  (name) => /^codec-(.+)/.exec(name)?.[1] ?? [],
);
const OTHERS = ["stream-memory", "stream-http", "event-adapters", "color"];
/** These import a large library on first use, which Vite gives a file of its own. */
const WITH_LAZY_PARTS = ["all", "codec-avif", "codec-heic", "codec-webp", "color"];

// Here, a project finds the packages as an application that has installed them would.
const cache = fileURLToPath(new URL("../node_modules/.cache", import.meta.url));
mkdirSync(cache, { recursive: true });
const scratch = mkdtempSync(join(cache, "bundles-"));
afterAll(() => rmSync(scratch, { recursive: true }));

function projectUsing(name, exported = "default") {
  const root = mkdtempSync(join(scratch, "app-"));
  const main = `import { ImageIO } from "@scanline/core"; import { ${exported} as plugin } from "@scanline/${name}"; window.io = ImageIO.use(plugin);`;
  writeFileSync(join(root, "main.js"), main);
  writeFileSync(join(root, "index.html"), '<script type="module" src="./main.js"></script>');
  return root;
}

/** The formats whose classes or manifests are in a bundle. */
const codecsIn = (code) => FORMATS.filter((format) => new RegExp(`\\b${format}Image(Reader|Writer)`, "i").test(code));

describe.each([
  ["Vite", buildWithVite],
  ["esbuild", (root) => buildWithEsbuild(join(root, "main.js"))],
])("%s without configuration", (_, build) => {
  it.each([
    ...FORMATS.map((format) => [`codec-${format}`, [format]]),
    ...OTHERS.map((name) => [name, []]),
    ["all", FORMATS.filter((format) => format !== "heic")],
  ])("bundles core and %s into portable JavaScript, with no other codec", async (name, codecs) => {
    const { files, warnings } = await build(projectUsing(name));
    const paths = Object.keys(files).filter((path) => path !== "index.html");
    expect(paths.filter((path) => !path.endsWith(".js"))).toEqual([]);
    if (!WITH_LAZY_PARTS.includes(name)) expect(paths).toHaveLength(1);
    const code = paths.map((path) => files[path]).join("\n");
    // libwebp alone is over the size at which Vite suggests splitting.
    expect(warnings.filter((warning) => !warning.includes("chunks are larger"))).toEqual([]);
    expect(code.match(/["'`]node:\w+|browser-external|\brequire\(/g)).toBeNull();
    // libheif's glue, which we may not change, names Buffer in a branch that browsers do not take.
    if (name !== "codec-heic") expect(code.match(/(?<![\w+/])Buffer[.(]/g)).toBeNull();
    expect(codecsIn(code)).toEqual(codecs);
  });

  it.each(FORMATS.filter((format) => format !== "heic"))(
    "leaves the writer out with the readOnly of %s",
    async (format) => {
      const holds = async (exported) => {
        const code = Object.values((await build(projectUsing(`codec-${format}`, exported))).files).join();
        return ["readFirstImage", "prepareWriteSequence"].map((method) => code.includes(method));
      };
      expect([await holds("default"), await holds("readOnly")]).toEqual([
        [true, true],
        [true, false],
      ]);
    },
  );
});
