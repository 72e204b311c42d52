import { describe, expect, it } from "vitest";
import { createImageIO, definePlugin } from "../src/index.js";
import { failure, numbered, ToyReader, ToyWriter, toyIO, toyPackage, toyPlugin } from "./fixtures.js";

const image = numbered(3, 2);
const options = {
  level: { type: "integer", min: 0, max: 9 },
  gain: { type: "number", min: 0, max: 1 },
  order: { type: "choice", values: ["rows", "columns"] },
  label: { type: "string" },
  dither: { type: "boolean" },
};
class DeclaringWriter extends ToyWriter {
  capabilities = { options, hasQuality: false };
}
class DeclaringReader extends ToyReader {
  declaredOptions = options;
}
const declaring = createImageIO({
  plugins: [
    toyPlugin("toy", {}, { ToyReader: DeclaringReader, ToyWriter: DeclaringWriter }),
    toyPlugin("other", { formatNames: ["other"], signatures: ["00"] }),
  ],
});
const file = await toyIO().encode(image, "toy");

describe.each([
  ["write", (io, param) => io.encode(image, "toy", param)],
  ["read", (io, param) => io.read(file, param)],
])("the options of a %s", (_, run) => {
  async function warningsOf(io, param) {
    const warnings = [];
    await run(io, { ...param, onWarning: ({ code, warning }) => warnings.push(`${code}: ${warning}`) });
    return warnings;
  }

  it("pass quietly when they are declared, unset, or another installed format's", async () => {
    const toy = { level: 9, gain: 0.5, order: "rows", label: "", dither: null };
    expect(await warningsOf(declaring, { toy, other: { anything: 1 }, nothing: undefined })).toEqual([]);
  });

  it.each([
    { level: 10 },
    { level: 1.5 },
    { gain: Number.NaN },
    { gain: "1" },
    { order: "ROWS" },
    { label: 1 },
    { dither: 1 },
  ])("are refused with the value %j", async (toy) => {
    await expect(run(declaring, { toy })).rejects.toEqual(
      failure("ILLEGAL_ARGUMENT", new RegExp(`toy.${Object.keys(toy)}`)),
    );
  });

  it.each([
    [{ region: { x: 0, y: 0, width: 1, height: 1 } }, /option region.*did you mean sourceRegion\?/],
    [{ dither: true }, /did you mean toy\.dither\?/],
    [{ toy: { lavel: 1, dithering: true, level: 1 } }, /toy\.dithering.*did you mean toy\.dither\?/],
    [{ xyzzy: 1 }, /option xyzzy, so it was ignored$/],
  ])("warn of the unknown name in %j", async (param, message) => {
    expect(await warningsOf(declaring, param)).toContainEqual(expect.stringMatching(message));
  });

  it("may be anything for a codec that declares none, unless they look like a slip", async () => {
    expect(await warningsOf(toyIO(), { xyzzy: 1, toy: { level: 99 } })).toEqual([]);
    expect(await warningsOf(toyIO(), { subsample: 2 })).toEqual([
      expect.stringMatching(/^option-ignored.*sourceSubsampling/),
    ]);
  });
});

it("suggests compressionQuality for quality, and warns when the format has none", async () => {
  const warnings = [];
  await declaring.encode(image, "toy", {
    quality: 30,
    compressionQuality: 0.3,
    onWarning: ({ warning }) => warnings.push(warning),
  });
  expect(warnings).toEqual([
    expect.stringMatching(/did you mean compressionQuality/),
    expect.stringMatching(/no compressionQuality/),
  ]);
});

describe("a mistake in a manifest", () => {
  const problemsOf = (manifest) => createImageIO({ plugins: definePlugin(manifest, {}) }).registry.getProblems();

  it("is reported with the likely key, while the plug-in still loads", async () => {
    const io = createImageIO({ plugins: toyPlugin("toy", { mimeType: ["image/toy"] }) });
    expect(await io.registry.getProblems()).toEqual([
      { name: "toy", reason: expect.stringMatching(/"mimeType".*mimeTypes\?/) },
    ]);
    expect((await io.read(file)).width).toBe(3);
  });

  it("is reported beside the refusal that it causes", async () => {
    const { providers } = toyPackage().scanline;
    expect(await problemsOf({ name: "a", scanline: { spi: 1, provider: providers } })).toMatchObject([
      { reason: expect.stringMatching(/must be an array.*did you mean providers/) },
    ]);
  });

  it.each(["toy:", "url:toy:", "url:TOY", "toy://", "Blob"])("is %s as a kind of source", async (kind) => {
    const providers = [{ category: "input-stream", entry: "./a.js", accepts: ["url:toy", kind] }];
    expect(await problemsOf({ name: "a", scanline: { spi: 1, providers } })).toEqual([
      { name: "a", reason: expect.stringContaining(`"${kind}" in accepts`) },
    ]);
  });
});
