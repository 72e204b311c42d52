import { eachRow } from "@scanline/codec-support";
import { BufferedImage, type CodecContext, type FramePlacement } from "@scanline/core";
import { BLENDS, pixelsIn } from "./blend.js";

const pixelsOf = ({ raster }: BufferedImage) => pixelsIn(raster.data.buffer);

function copyOf(picture: BufferedImage): BufferedImage {
  const { width, height, type, raster } = picture;
  return new BufferedImage({ width, height, type, data: raster.data.slice() });
}

/**
 * Draws a placed frame, for a writer whose format cannot store its placement. Both pictures are 8-bit RGBA, as
 * {@link copyFrame} or this function gives them, and the frame lies inside the canvas. Neither is changed.
 * @returns The `picture` that is shown, and the `canvas` for the next frame: the same object when nothing is disposed of.
 */
export async function drawFrame(
  canvas: BufferedImage,
  frame: BufferedImage,
  { x, y, blend, disposal }: FramePlacement,
  { checkpoint }: Pick<CodecContext, "checkpoint">,
): Promise<{ picture: BufferedImage; canvas: BufferedImage }> {
  const { width } = frame;
  const startOf = (row: number) => (y + row) * canvas.width + x;
  const picture = copyOf(canvas);
  const [source, target] = [pixelsOf(frame), pixelsOf(picture)];
  await eachRow(frame, checkpoint, (row) => BLENDS[blend](source, row * width, target, startOf(row), 1, width));
  if (disposal !== "background") return { picture, canvas: disposal === "none" ? picture : canvas };
  const cleared = copyOf(canvas);
  const { words } = pixelsOf(cleared);
  await eachRow(frame, checkpoint, (row) => void words.fill(0, startOf(row), startOf(row) + width));
  return { picture, canvas: cleared };
}
