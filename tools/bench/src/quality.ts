import { convert } from "@scanline/convert";
import { plainLanczos } from "./lanczos.js";
import { loadPhotographs, PHONE, type Photo, phoneJpeg } from "./photos.js";
import { channelsOf, type Pixels, psnr } from "./pixels.js";
import { atLeast, printTable, type Row, type Settings } from "./report.js";
import { decodeWithSharp, fromSharp, openWithSharp, toSharp } from "./sharp.js";

const MIN_PSNR = { lanczos: 40, sharp: 36 };
/** Between them these meet every scale that a JPEG can be decoded at. */
const WIDTHS = [100, 250, 400, 500, 1000, 1600];
const PLATE_SIDE = 2000;
const PLATE_WIDTHS = [100, 200, 400, 800];
const MID_GRAY = 127.5;

const SOURCES: Record<string, (photo: Photo) => Buffer | Promise<Buffer>> = {
  PNG: ({ png }) => png,
  JPEG: ({ pixels }) => toSharp(pixels).jpeg({ quality: PHONE.quality }).toBuffer(),
  "12-megapixel JPEG": (photo) => phoneJpeg(photo),
};

/** Scanline's result and sharp's, at one size and with the colours left as they are. */
async function resizeWithBoth(file: Buffer, width: number): Promise<[Pixels, Pixels]> {
  const ours = await decodeWithSharp((await convert(file, null, { format: "png", resize: { width } })).bytes);
  return [ours, await fromSharp(openWithSharp(file).resize(ours.width, ours.height, { fit: "fill" }))];
}

async function photoCells(files: readonly Buffer[]): Promise<Row> {
  const worst = { lanczos: Number.POSITIVE_INFINITY, sharp: Number.POSITIVE_INFINITY, peer: Number.POSITIVE_INFINITY };
  for (const file of files) {
    const source = await decodeWithSharp(file);
    for (const width of WIDTHS.filter((width) => width < source.width)) {
      const [ours, sharps] = await resizeWithBoth(file, width);
      const plain = plainLanczos(source, ours.width, ours.height);
      worst.lanczos = Math.min(worst.lanczos, psnr(ours, plain));
      worst.sharp = Math.min(worst.sharp, psnr(ours, sharps));
      worst.peer = Math.min(worst.peer, psnr(sharps, plain));
    }
  }
  const cells = (key: keyof typeof MIN_PSNR) => [`**${worst[key].toFixed(1)}**`, atLeast(worst[key], MIN_PSNR[key])];
  return [...cells("lanczos"), ...cells("sharp"), worst.peer.toFixed(1)];
}

/** Rings whose frequency rises evenly with the radius, to half a cycle a pixel at the edge. */
function zonePlate(): Pixels {
  const squared = (n: number) => (n + 0.5 - PLATE_SIDE / 2) ** 2;
  const data = Uint8ClampedArray.from({ length: PLATE_SIDE ** 2 }, (_, i) => {
    const phase = (Math.PI * (squared(i % PLATE_SIDE) + squared(Math.floor(i / PLATE_SIDE)))) / PLATE_SIDE;
    return MID_GRAY + MID_GRAY * Math.cos(phase);
  });
  return { width: PLATE_SIDE, height: PLATE_SIDE, data };
}

/** The root mean square distance from gray, where the rings are half again as fine as the reduced plate can hold. */
function aliasing(plate: Pixels): number {
  const side = plate.width;
  let [sum, count] = [0, 0];
  for (let i = 0; i < side * side; i++) {
    const distance = Math.max(Math.abs((i % side) + 0.5 - side / 2), Math.abs(Math.floor(i / side) + 0.5 - side / 2));
    if (distance <= (0.75 * side ** 2) / PLATE_SIDE) continue;
    sum += (plate.data[i * channelsOf(plate)]! - MID_GRAY) ** 2;
    count++;
  }
  return Math.sqrt(sum / count);
}

async function* plateRows(): AsyncGenerator<Row> {
  const file = await toSharp(zonePlate()).jpeg({ quality: PHONE.quality }).toBuffer();
  for (const width of PLATE_WIDTHS) {
    const [ours, sharps] = (await resizeWithBoth(file, width)).map(aliasing) as [number, number];
    yield [`${width}`, `**${ours.toFixed(1)}**${ours > sharps ? " (more)" : ""}`, sharps.toFixed(1)];
  }
}

/** How close `convert`'s reduced pictures are to the filter's definition, shortcuts such as scaled decoding included. */
export async function benchmarkQuality({ wants, folder }: Settings): Promise<void> {
  if (!wants("sharpness")) return;
  async function* photoRows(): AsyncGenerator<Row> {
    const photos = await loadPhotographs(folder);
    for (const [name, encode] of Object.entries(SOURCES)) {
      yield [name, ...(await photoCells(await Promise.all(photos.map(encode))))];
    }
  }
  await printTable(
    `Resized photographs: the worst PSNR in dB, at widths of ${WIDTHS.join(", ")}`,
    ["source", "from plain Lanczos 3", "target", "from sharp's", "its target", "sharp's from plain Lanczos 3"],
    photoRows(),
  );
  const header = ["reduced to", "Scanline", "sharp"];
  await printTable(`Aliasing of a ${PLATE_SIDE}-pixel zone plate JPEG, in levels`, header, plateRows());
}
