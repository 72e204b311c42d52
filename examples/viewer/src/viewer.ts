import { addWarning, clearDetails, describe, showMetadata } from "./details.js";
import { byId, download, formatBytes, setText } from "./dom.js";
import { ImageFile, nameOf, type Page, type Source } from "./image-file.js";
import { io } from "./io.js";
import { loadPicture } from "./load-picture.js";
import type { Network } from "./network.js";
import { pool, viewOf } from "./pool.js";
import { Renderer } from "./renderer.js";
import { makeSample, type Sample } from "./samples.js";
import { Stage } from "./stage.js";
import { dismissError, progressBar, type Task, Tasks } from "./tasks.js";
import { TiledPicture } from "./tiled-picture.js";
import { WholePicture } from "./whole-picture.js";

const READING = "Reading…";
const PLAYING = "Playing…";
const SAVING = "Saving…";

function sleep(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const stop = () => reject(signal.reason);
    signal.addEventListener("abort", stop);
    setTimeout(() => resolve(signal.removeEventListener("abort", stop)), ms);
  });
}

/** As browsers do, a frame that asks for 10 ms or less is shown for 100. */
const frameDelay = (delayMs = 0): number => (delayMs > 10 ? delayMs : 100);

function onProgress({ percentageDone }: { percentageDone: number }): void {
  progressBar.value = percentageDone;
}

const network: Network = {
  get isSlow() {
    return byId<HTMLInputElement>("slow").checked;
  },
  onTraffic(bytesRead, length) {
    setText("traffic", `${formatBytes(bytesRead)}${length < 0 ? "" : ` of ${formatBytes(length)}`} read`);
  },
};

/** What the controls do. */
export class Viewer {
  readonly stage = new Stage(byId("stage"), (scale) =>
    setText("zoom", `${Number((scale * 100).toPrecision(scale < 1 ? 2 : 4))}%`),
  );
  readonly #tasks = new Tasks();
  #file: ImageFile | undefined;
  /** The current image's place among the file's pages or frames. */
  #index = 0;
  #renderer: Renderer | undefined;
  /** Whether the current image has been read to its end. */
  #isShown = false;
  #delayMs: number | undefined;
  /** Reads what the view of a tiled picture lacks. */
  #fillView: (() => void) | undefined;

  async openSample(sample: Sample): Promise<void> {
    let file!: File;
    const isMade = await this.#start("Drawing the sample…", "Cannot make the sample", async (signal) => {
      file = await makeSample(sample, { signal, onProgress });
    });
    if (isMade) await this.open(file);
  }

  async open(source: Source): Promise<void> {
    this.close();
    await this.#start(READING, `Cannot open ${nameOf(source)}`, async (signal) => {
      const file = await ImageFile.open(source, network, signal);
      if (signal.aborted) return file.close();
      this.#adopt(file, signal);
      await this.#show(file, 0, signal);
    });
  }

  close(): void {
    this.#tasks.cancel("Ready");
    this.#file?.close();
    this.#file = this.#renderer = this.#fillView = this.#delayMs = undefined;
    this.stage.show(null);
    dismissError();
    setText("traffic", "");
    showWorkspace(false);
  }

  reload(): void {
    if (this.#file) void this.open(this.#file.source);
  }

  cancel(): void {
    if (this.#tasks.current) this.#tasks.cancel("Cancelled");
  }

  /** Goes to a later or an earlier image, and from the last to the first. */
  step(by: number): void {
    if (this.#file && this.#canStep) this.#move(this.#file, by);
  }

  #move(file: ImageFile, by: number): void {
    void this.#start(READING, "Cannot show the image", async (signal) => {
      await file.countImages();
      await this.#show(file, file.count > 0 ? (this.#index + by + file.count) % file.count : this.#index, signal);
    });
  }

  async togglePlaying(): Promise<void> {
    const file = this.#file;
    if (this.#tasks.current?.label === PLAYING) return this.#tasks.cancel("Ready");
    if (!file || !this.#canStep || this.#delayMs === undefined) return;
    setText("play", "Pause");
    await this.#start(PLAYING, "Cannot play the animation", async (signal) => {
      while (!signal.aborted) {
        const delay = sleep(frameDelay(this.#delayMs), signal);
        await Promise.all([delay, this.#show(file, (this.#index + 1) % file.count, signal, delay)]);
      }
    });
    setText("play", "Play");
  }

  /** Converts the current image at its full size, on the pool. Measurements stay data in a format that can hold them. */
  async save(formatName: string): Promise<void> {
    const file = this.#file;
    if (!file) return;
    const isSaved = await this.#start(SAVING, `Cannot save as ${formatName.toUpperCase()}`, async (signal) => {
      const writer = await io.createImageWriter(formatName);
      const page = await file.page(this.#index);
      const range = writer.getCapabilities().canWriteMeasurements ? undefined : this.#renderer?.rangeOf(page);
      const options = { format: formatName, image: page.index, range, partial: true, onWarning: addWarning };
      const { bytes, mimeType } = await pool.convert(viewOf(file.input), null, { ...options, signal, onProgress });
      if (file.count > 1)
        addWarning({ code: "images-dropped", warning: `saved only image ${this.#index + 1} of ${file.count}` });
      const [suffix] = writer.getOriginatingProvider()!.getFileSuffixes();
      download(new File([bytes], `${nameOf(file.source).replace(/\.\w+$/, "")}.${suffix}`, { type: mimeType }));
    });
    // Saving has cut a load short. Its bytes are here now.
    if (isSaved && !this.#isShown) this.#move(file, 0);
  }

  /** A step would cut a save short. */
  get #canStep(): boolean {
    return this.#file?.count !== 1 && this.#tasks.current?.label !== SAVING;
  }

  /** Starts a task whose signal also stops every call that it makes on the reader. */
  async #start(label: string, failure: string, work: Task["run"]): Promise<boolean> {
    const run = (signal: AbortSignal) => {
      this.#file?.reader.setDefaults({ signal });
      return work(signal);
    };
    const hasFinished = await this.#tasks.start({ label, failure, run });
    if (hasFinished) this.#fillView?.();
    return hasFinished;
  }

  #adopt(file: ImageFile, signal: AbortSignal): void {
    this.#file = file;
    this.#renderer = new Renderer(file, addWarning);
    file.reader.setDefaults({ signal });
    file.reader.addIIOReadWarningListener({ warningOccurred: addWarning });
    file.reader.addIIOReadUpdateListener({ imageUpdate: () => this.stage.redrawSoon() });
    clearDetails();
    setText("name", nameOf(file.source));
    showWorkspace(true);
    byId("pager").hidden = true;
    byId("stage").focus({ focusVisible: false } as FocusOptions);
  }

  /** @param due - When a frame is to appear. It is decoded meanwhile, and the last one stays current. */
  async #show(file: ImageFile, index: number, signal: AbortSignal, due?: Promise<void>): Promise<void> {
    if (!due) [this.#index, this.#isShown] = [index, false];
    this.#fillView = undefined;
    try {
      await file.countImages(false);
      if (file.count >= 0) this.#showPosition(file);
      const page = await file.page(index);
      await this.#showPage(file, page, signal, due);
      [this.#index, this.#isShown] = [index, true];
      const metadata = await file.metadata(page.index);
      showMetadata(metadata);
      this.#delayMs = metadata?.standard.delayMs;
      await file.countImages();
    } finally {
      // The other pages are still within reach when this one fails or is cancelled.
      if (file === this.#file) this.#showPosition(file);
    }
  }

  async #showPage(file: ImageFile, page: Page, signal: AbortSignal, due?: Promise<void>): Promise<void> {
    // Finding the orientation has read the metadata already. In other formats it waits, since it may follow the pixels.
    if (file.autoOrient) showMetadata(await file.metadata(page.index));
    if (await TiledPicture.suits(file, page)) await this.#showTiled(file, page, signal);
    else await this.#showWhole(file, page, signal, due);
  }

  async #showWhole(file: ImageFile, page: Page, signal: AbortSignal, due?: Promise<void>): Promise<void> {
    const picture = new WholePicture(page);
    const reading = picture.step > 1 && `1/${picture.step} of the width and height`;
    if (!due) await describe(file, page, reading);
    // In an animation, the last frame stays up until the next is whole.
    if (this.#delayMs === undefined) this.stage.show(picture);
    const renderer = this.#renderer!;
    await loadPicture(picture, { file, page, renderer }, { signal, onProgress });
    // A GIF tells its type only at the end of its pixels.
    await describe(file, page, reading, await file.reader.getRawImageType(page.index), renderer.rangeOf(page));
    await due;
    this.stage.show(picture);
  }

  async #showTiled(file: ImageFile, page: Page, signal: AbortSignal): Promise<void> {
    const [renderer, type] = [this.#renderer!, await file.reader.getRawImageType(page.index)];
    await renderer.findRange(page, signal);
    await describe(file, page, "only the tiles in view", type, renderer.rangeOf(page));
    const picture = new TiledPicture(renderer, page, () => this.#fillView?.());
    this.stage.show(picture);
    const onCell = () => {
      progressBar.value = picture.progress * progressBar.max;
      this.stage.redraw();
    };
    this.#fillView = () => {
      if (this.#tasks.current || picture.isViewWhole) return;
      void this.#start("Reading tiles…", "Cannot read the tiles", (signal) => picture.load(signal, onCell));
    };
  }

  #showPosition({ count }: ImageFile): void {
    byId("pager").hidden = count === 1;
    byId("play").hidden = this.#delayMs === undefined;
    setText("position", `${this.#index + 1} / ${count < 0 ? "?" : count}`);
  }
}

function showWorkspace(hasFile: boolean): void {
  byId("welcome").hidden = hasFile;
  for (const id of ["stage", "toolbar", "details", "reload"]) byId(id).hidden = !hasFile;
}
