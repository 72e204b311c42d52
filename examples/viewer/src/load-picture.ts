// Chooses the thread that decodes a page. This one can paint pixels as they arrive, but only plain colours.
import { showProgress } from "@scanline/event-adapters";
import type { ImageFile, Page } from "./image-file.js";
import { isDeep, type Renderer, type RenderOptions } from "./renderer.js";
import { progressBar } from "./tasks.js";
import type { WholePicture } from "./whole-picture.js";

interface Subject {
  readonly file: ImageFile;
  readonly page: Page;
  readonly renderer: Renderer;
}

/** Whether the page has measurements, a mask or a no-data value, which `convert` knows how to show. */
async function needsConvert({ file, page }: Subject): Promise<boolean> {
  if (page.hasMask || isDeep(await file.reader.getRawImageType(page.index))) return true;
  return file.autoOrient && (await file.metadata(page.index))?.standard.noData !== undefined;
}

/** A frame's place in its animation, or undefined for a still. */
async function frameNumberOf({ file, page }: Subject): Promise<number | undefined> {
  const roleOf = async (index: number) => (await file.metadata(index))?.standard.role;
  if ((await roleOf(page.index)) !== "frame") return undefined;
  let first = 0;
  while ((await roleOf(first)) !== "frame") first++;
  return page.index - first;
}

/** Converting colours needs the metadata, which may follow the pixels. They are then painted first as they are stored. */
async function paint(picture: WholePicture, { file, page: { index } }: Subject): Promise<void> {
  const { reader, autoOrient } = file;
  const progress = showProgress(reader, progressBar);
  try {
    if (!autoOrient && index === 0) {
      await picture.paint(reader, index);
      const { iccProfile, cicp, gamma, chromaticities } = (await file.metadata(index))?.standard ?? {};
      if (!(iccProfile || cicp || gamma || chromaticities)) return;
    }
    await picture.paint(reader, index, { autoOrient, color: "srgb" });
  } finally {
    progress.detach();
  }
}

export async function loadPicture(picture: WholePicture, subject: Subject, options: RenderOptions): Promise<void> {
  const { file, page, renderer } = subject;
  const frameNumber = file.isBlocking ? await frameNumberOf(subject) : undefined;
  // The first frame must not wait for all the others.
  if (frameNumber) return picture.paint(await renderer.frames(options), frameNumber);
  // Where the orientation is applied, the headers have been read. Other formats may tell their type only at their end.
  if (file.isBlocking || (file.autoOrient && (await needsConvert(subject)))) {
    return picture.render(renderer, page, options);
  }
  await paint(picture, subject);
  const isStill = async () => (await file.metadata(page.index))?.standard.delayMs === undefined;
  if ((await needsConvert(subject)) && (await isStill())) await picture.render(renderer, page, options);
}
