// What every runtime is asked to do. This is pasted into programs, so it imports nothing.

const fromBase64 = (text) => Uint8Array.from(atob(text), (character) => character.charCodeAt(0));

/** The size of an image, and the colour at the centre of each quadrant. */
export function describeImage(image) {
  const { width, height } = image;
  const rgba = image.toRGBA8();
  const colorAt = (x, y) => [...rgba.slice(4 * (y * width + x)).slice(0, 4)];
  const colors = [1, 3].flatMap((y) => [1, 3].map((x) => colorAt((x * width) >> 2, (y * height) >> 2)));
  return { width, height, colors };
}

/** Reads each sample, writes each format and reads it back, and resizes. Gives each picture, or its error, by name. */
export async function exercise({ ImageIO, convert }, samples) {
  const pictures = {};
  const attempt = async (name, read) => {
    pictures[name] = await read().then(describeImage, (error) => String(error));
  };
  for (const [name, text] of Object.entries(samples)) {
    await attempt(`read ${name}`, () => ImageIO.read(fromBase64(text), { color: "srgb" }));
  }
  const png = fromBase64(samples.png);
  const image = await ImageIO.read(png);
  const write = async (format, param) => ImageIO.read(await ImageIO.encode(image, format, param));
  for (const provider of await ImageIO.registry.getServiceProviders("writer")) {
    const [format] = provider.getFormatNames();
    await attempt(`write ${format}`, () => write(format));
  }
  const tiffWriter = await ImageIO.createImageWriter("tiff");
  const isForColor = (type) => !tiffWriter.getCapabilities().bilevelCompressionTypes.includes(type);
  for (const compressionType of tiffWriter.getDefaultWriteParam().getCompressionTypes().filter(isForColor)) {
    await attempt(`write tiff with ${compressionType}`, () => write("tiff", { compressionType }));
  }
  const convertWith = async (options) => ImageIO.read((await convert(png, null, { format: "png", ...options })).bytes);
  await attempt("resize", () => convertWith({ resize: { width: image.width / 2 } }));
  await attempt("quantize", () => convertWith({ colors: 4 }));
  return pictures;
}

/** Writes a file, replaces it and reads it back. */
export async function overwriteFile({ ImageIO }, samples, path) {
  const image = await ImageIO.read(fromBase64(samples.png));
  await ImageIO.write(image, "bmp", path);
  await ImageIO.write(image, "png", path);
  return describeImage(await ImageIO.read(path));
}
