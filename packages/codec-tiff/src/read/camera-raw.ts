// Most camera raw formats are TIFFs that hold previews beside the sensor data, which Scanline does not develop.
import { unsupported } from "../errors.js";
import { describesImage, type FileContext, type Page } from "../structure/ifd-chain.js";
import { Tag } from "../tags.js";
import type { ImageList, ListedImage } from "./image-list.js";

/** Canon's CR2 puts "CR" and its major version right after the header. */
const CR2_MARK = { position: 8, bytes: [0x43, 0x52, 2], firstIfd: 16 };

/** Sony's ARW starts with a directory that names the camera and describes no image. */
export function refuseRawWithoutPreview(first: Page): void {
  const { entries } = first.ifd;
  if (!describesImage(first) && entries.has(Tag.Make) && entries.has(Tag.SubIFDs))
    throw unsupported("this is a camera raw file with no preview in TIFF form; develop it with a raw converter first");
}

async function isCameraRaw(context: FileContext, list: ImageList): Promise<boolean> {
  const { page, isReduced } = list.images[0]!;
  if (page.ifd.entries.has(Tag.DNGVersion)) return true;
  if (!page.ifd.entries.has(Tag.Make)) return false;
  if (page.ifd.position === CR2_MARK.firstIfd) {
    const mark = await context.input.readAt(CR2_MARK.position, CR2_MARK.bytes.length);
    if (CR2_MARK.bytes.every((byte, i) => byte === mark[i])) return true;
  }
  if (isReduced) await list.findAll(context);
  return list.hasHiddenSensorData;
}

export async function warnOfCameraRaw(context: FileContext, list: ImageList, image: ListedImage): Promise<void> {
  if (image.isSensorData) context.warn("camera-raw", "this is a camera raw file, and its sensor data is not developed");
  else if (await isCameraRaw(context, list))
    context.warn("camera-raw", "this is a camera raw file: only its preview is read, not the sensor data");
}
