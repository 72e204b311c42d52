import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { besideThis } from "./processes.js";
import { against, printTable, type Row, type Settings } from "./report.js";

const CODECS = ["wbmp", "bmp", "gif", "png", "jpeg", "tiff", "webp"];
const TARGET_KILOBYTES: Readonly<Record<string, number>> = { png: 45 };

/** A page's script that registers one of a codec's exports, and may call anything on `ImageIO`. */
async function gzippedKilobytes(codec: string, plugin: "default" | "readOnly"): Promise<number> {
  const contents = `import { ImageIO } from "@scanline/core";
    import { ${plugin} as codec } from "@scanline/codec-${codec}";
    import memory from "@scanline/stream-memory";
    export default ImageIO.use(codec, memory);`;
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
    for (const codec of CODECS.filter((name) => settings.wants(`bundle: ${name}`))) {
      const [whole, readOnly] = [await gzippedKilobytes(codec, "default"), await gzippedKilobytes(codec, "readOnly")];
      yield [codec, `**${whole.toFixed(1)}**`, against(whole, TARGET_KILOBYTES[codec]), readOnly.toFixed(1)];
    }
  }
  return printTable("Bundles, in KB gzipped", ["core, stream-memory and", "size", "target", "with `readOnly`"], rows());
}
