import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { PACKAGES } from "../support/project.js";
import { attempt, ROOT } from "../support/shell.js";
import { newApplication, samples } from "./support/application.js";
import { describeFile, expectQuadrants } from "./support/samples.js";

/** Gives the compiler's errors. The libraries' declarations are checked too. */
async function compile(app, compilerOptions) {
  app.write("tsconfig.json", { compilerOptions: { strict: true, types: ["node"], ...compilerOptions } });
  const { code, stdout, stderr } = await attempt("node", [app.module("typescript/bin/tsc")], { cwd: app.path });
  const errors = stdout.split(/\n(?=\S)/).filter(Boolean);
  expect(code === 0, stderr).toBe(errors.length === 0);
  return errors;
}

it.each([
  ["node10", "commonjs"],
  ["node16", "node16"],
  ["nodenext", "nodenext"],
])("a CommonJS project with %s resolution and no DOM library compiles and runs", async (moduleResolution, module) => {
  const app = await newApplication();
  app.write("in.png", Buffer.from((await samples()).png, "base64"));
  app.write("types.ts", PACKAGES.map((name, i) => `export type * as p${i} from "@scanline/${name}";`).join("\n"));
  app.write(
    "main.ts",
    `import { type BufferedImage, ImageIO } from "@scanline/all";
    import png from "@scanline/codec-png";
    import { concatBytes } from "@scanline/core/support";
    async function main() {
      const image: BufferedImage = await ImageIO.use(png).read("in.png");
      await ImageIO.write(image, "jpeg", "out.jpg", { jpeg: { chromaSubsampling: "4:4:4" } });
      // @ts-expect-error: a format's own options are typed.
      return () => ImageIO.encode(image, "jpeg", { jpeg: { chromaSubsampling: 444 } });
    }
    main().then(() => console.log(typeof concatBytes));`,
  );
  expect(await compile(app, { module, moduleResolution, target: "es2021", lib: ["es2021"] })).toEqual([]);
  expect(readFileSync(app.at("main.js"), "utf8")).toContain('require("@scanline/all")');
  expect(await app.run("node", "main.js")).toBe("function");
  expectQuadrants(await describeFile(readFileSync(app.at("out.jpg"))));
});

/** Names that fragments use without declaring them. With real types, their use is checked too. */
const USUAL_NAMES = `
  import type {} from "@scanline/all";
  import type * as core from "@scanline/core";
  declare global {
    const ImageIO: typeof core.ImageIO;
    const image: core.BufferedImage;
    const reader: core.ImageReader;
    const writer: core.ImageWriter;
    const signal: AbortSignal;
  }`;

const ALLOWED_IN_FRAGMENTS = [
  /TS(2304|2552|18004):/, // a name that is not declared
  /TS(7006|7031):/, // the parameter of a callback that is given to one
  /TS1108:/, // a function's body on its own
  /TS2307: Cannot find module '(?!@scanline)/, // the reader's own files and tools
];
const isAllowed = (error) =>
  error.startsWith("fragment") && ALLOWED_IN_FRAGMENTS.some((pattern) => pattern.test(error));

it("every example in the docs type-checks under strict", async () => {
  const app = await newApplication();
  const docs = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
  const pages = [
    "README.md",
    ...docs.map((name) => `docs/${name}`),
    ...PACKAGES.map((name) => `packages/${name}/README.md`),
  ];
  let numExamples = 0;
  for (const page of pages.filter((path) => existsSync(join(ROOT, path)))) {
    const text = readFileSync(join(ROOT, page), "utf8");
    // A listing with a title is one file of a project, which that page's own test builds.
    for (const { 1: language, 2: code, index } of text.matchAll(/^```(js|ts)\n(.*?)^```/gms)) {
      const blankLines = text.slice(0, index).replace(/[^\n]/g, "");
      const kind = language === "ts" || page.startsWith("packages") ? "fragment" : "program";
      app.write(`${kind} ${numExamples++} of ${page.replaceAll("/", " ")}.m${language}`, `${blankLines}\n${code}`);
    }
  }
  expect(numExamples).toBeGreaterThan(pages.length);
  app.write("names.d.mts", USUAL_NAMES);
  const errors = await compile(app, { module: "nodenext", target: "esnext", checkJs: true, noEmit: true });
  expect(errors.filter((error) => !isAllowed(error))).toEqual([]);
});
