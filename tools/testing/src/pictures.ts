import { BufferedImage, type ImageTypeInit, ImageTypeSpecifier } from "@scanline/core";

/** Numbers from 0 up to 1, the same for each seed. */
export function seededRandom(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

type Shade = (x: number, y: number, band: number) => number;

function paint(width: number, height: number, init: ImageTypeInit, shade: Shade): BufferedImage {
  const type = new ImageTypeSpecifier(init);
  const image = new BufferedImage({ width, height, type });
  const data = image.raster.data as { [index: number]: number | bigint };
  const isBig = typeof data[0] === "bigint";
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      for (let band = 0; band < type.numBands; band++) {
        const sample = toSample(shade(x, y, band), type, band);
        data[i++] = isBig ? BigInt(sample) : sample;
      }
    }
  }
  return image;
}

const HALF_FLOAT_ONE = 0x3c00;

function toSample(unit: number, { palette, sampleFormat, bitsPerSample }: ImageTypeSpecifier, band: number): number {
  const bits = bitsPerSample[band]!;
  if (sampleFormat === "float") return bits === 16 ? Math.floor(unit * HALF_FLOAT_ONE) : unit;
  const levels = palette ? palette.length / 4 : 2 ** bits;
  return Math.floor(unit * levels) - (sampleFormat === "signed" ? levels / 2 : 0);
}

/** Random samples over the type's whole range. */
export function noise(width: number, height: number, type: ImageTypeInit = { colorSpace: "rgb" }, seed = 1) {
  return paint(width, height, type, seededRandom(seed));
}

/** Smooth waves with a little grain, which lossy formats can follow. */
export function picture(width: number, height: number, type: ImageTypeInit = { colorSpace: "rgb" }, seed = 1) {
  const random = seededRandom(seed);
  return paint(width, height, type, (x, y, band) => {
    const wave = Math.sin(x / (11 + band * 3) + seed) * Math.cos(y / (17 - (band % 4) * 2) + band);
    return 0.49 + wave * 0.47 + random() * 0.02;
  });
}

/** `toRGBA8()` with every invisible pixel zeroed, since decoders differ on their colour. */
export function visibleRGBA8(image: BufferedImage): Uint8ClampedArray {
  const rgba = image.toRGBA8();
  for (let i = 0; i < rgba.length; i += 4) if (rgba[i + 3] === 0) rgba.fill(0, i, i + 3);
  return rgba;
}
