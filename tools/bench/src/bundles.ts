import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { besideThis } from "./processes.js";
import { against, printTable, type Row, type Settings } from "./report.js";

interface Bundle {
  readonly name: string;
  /** Registered beside stream-memory. */
  readonly plugins: readonly string[];
  /** A package whose function of the same name the script keeps. */
  readonly extra?: string;
  readonly hasReadOnly?: boolean;
  readonly targets?: readonly [whole: number, readOnly: number];
}

const CODECS = ["wbmp", "bmp", "gif", "png", "ico", "jpeg", "tiff", "webp", "avif", "heic"];

const BUNDLES: readonly Bundle[] = [
  ...CODECS.map((name) => ({
    name,
    plugins: [`codec-${name}`],
    hasReadOnly: name !== "heic",
    targets: name === "png" ? ([72, 57] as const) : undefined,
  })),
  { name: "tiff and tiff-zstd", plugins: ["codec-tiff", "tiff-zstd"], hasReadOnly: true },
  { name: "tiff and tiff-lerc", plugins: ["codec-tiff", "tiff-lerc"] },
  { name: "jpeg and color", plugins: ["codec-jpeg", "color"] },
  { name: "jpeg and resize", plugins: ["codec-jpeg"], extra: "resize" },
  { name: "jpeg and convert", plugins: ["codec-jpeg"], extra: "convert" },
];

/** A page's script that registers one export of each plug-in, and may call anything on `ImageIO`. */
async function gzippedKilobytes({ plugins, extra }: Bundle, exported: "default" | "readOnly"): Promise<number> {
  const contents = `import { ImageIO } from "@scanline/core";
    ${plugins.map((name, i) => `import { ${exported} as plugin${i} } from "@scanline/${name}";`).join("\n")}
    import memory from "@scanline/stream-memory";
    ${extra ? `export { ${extra} } from "@scanline/${extra}";` : ""}
    export default ImageIO.use(${plugins.map((_, i) => `plugin${i}`)}, memory);`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: besideThis(".") },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return gzipSync(outputFiles[0]!.contents).length / 1000;
}

/** What a browser downloads. */
export function benchmarkBundles(settings: Settings): Promise<void> {
  async function* rows(): AsyncGenerator<Row> {
    for (const bundle of BUNDLES.filter(({ name }) => settings.wants(`bundle: ${name}`))) {
      const { name, hasReadOnly, targets } = bundle;
      const whole = await gzippedKilobytes(bundle, "default");
      const readOnly = hasReadOnly ? await gzippedKilobytes(bundle, "readOnly") : undefined;
      const readOnlyCells = readOnly ? [readOnly.toFixed(1), against(readOnly, targets?.[1])] : ["", ""];
      yield [name, `**${whole.toFixed(1)}**`, against(whole, targets?.[0]), ...readOnlyCells];
    }
  }
  const header = ["core, stream-memory and", "size", "target", "with `readOnly`", "its target"];
  return printTable("Bundles, in KB gzipped", header, rows());
}
