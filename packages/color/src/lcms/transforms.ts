import { bytesOf, corrupt, isDamage } from "@scanline/core/support";
import { INTENTS, type RenderingIntent } from "../intent.js";
import { Header } from "../profile.js";
import { type Layout, MAX_PIXELS, numOutputColors, type Transform } from "../transforms/transform.js";
import { instantiate, type LittleCMS } from "./instance.js";
import { createSRGBProfile } from "./srgb-profile.js";

/** A transform takes up to about a megabyte, and some tens of milliseconds to make. */
const MAX_CACHED = 8;
/** 16-bit CMYK with alpha. */
const MAX_PIXEL_BYTES = 10;

// From lcms2.h: the PT_ numbers of gray, RGB and CMYK by their number of bands, and cmsFLAGS_.
const PIXEL_TYPES: Readonly<Record<number, number>> = { 1: 3, 3: 4, 4: 6 };
const BLACK_POINT_COMPENSATION = 0x2000;
const COPY_ALPHA = 0x4000000;

const formatOf = (numColors: number, { numAlphas, bitDepth }: Layout): number =>
  (PIXEL_TYPES[numColors]! << 16) | (numAlphas << 7) | (numColors << 3) | (bitDepth / 8);

/** What a transform is made from. */
interface Recipe {
  readonly profile: Uint8Array;
  readonly layout: Layout;
  readonly intent: RenderingIntent;
}

const isSameRecipe = (a: Recipe, b: Recipe): boolean =>
  a.intent === b.intent &&
  formatOf(a.layout.numColors, a.layout) === formatOf(b.layout.numColors, b.layout) &&
  a.profile.length === b.profile.length &&
  a.profile.every((byte, i) => byte === b.profile[i]);

/** The perceptual table of a version 2 press profile has placed its black already, so that is left where it is. */
const compensatesBlack = ({ profile, layout, intent }: Recipe): boolean =>
  layout.numColors < 4 || profile[Header.VERSION]! >= 4 || intent === "relative";

/** An instance of Little CMS, with the transforms that were used last. */
class TransformCache {
  readonly lcms: LittleCMS = instantiate();
  readonly input = this.lcms.malloc(MAX_PIXELS * MAX_PIXEL_BYTES);
  readonly output = this.lcms.malloc(MAX_PIXELS * MAX_PIXEL_BYTES);
  /** In the order of use, the latest last. */
  readonly #handles = new Map<Recipe, number>();

  findRecipe(wanted: Recipe): Recipe | undefined {
    return [...this.#handles.keys()].find((recipe) => isSameRecipe(recipe, wanted));
  }

  /** Makes the transform again if it was evicted, so an image never depends on the cache. */
  handleFor(recipe: Recipe): number {
    const handles = this.#handles;
    const handle = handles.get(recipe) ?? this.#create(recipe);
    handles.delete(recipe);
    handles.set(recipe, handle);
    if (handles.size > MAX_CACHED) {
      const [oldest, oldestHandle] = handles.entries().next().value!;
      handles.delete(oldest);
      this.lcms.cmsDeleteTransform(oldestHandle);
    }
    return handle;
  }

  #open(profile: Uint8Array): number {
    const { lcms } = this;
    const address = lcms.malloc(profile.length);
    if (!address) return 0;
    new Uint8Array(lcms.memory.buffer).set(profile, address);
    const opened = lcms.cmsOpenProfileFromMem(address, profile.length);
    lcms.free(address);
    return opened;
  }

  #create(recipe: Recipe): number {
    const { lcms } = this;
    const { profile, layout, intent } = recipe;
    const [from, to] = [this.#open(profile), this.#open(createSRGBProfile())];
    const formats = [formatOf(layout.numColors, layout), formatOf(3, layout)] as const;
    const flags = COPY_ALPHA | (compensatesBlack(recipe) ? BLACK_POINT_COMPENSATION : 0);
    const handle =
      from && to && lcms.cmsCreateTransform(from, formats[0], to, formats[1], INTENTS.indexOf(intent), flags);
    for (const opened of [from, to]) if (opened) lcms.cmsCloseProfile(opened);
    if (!handle) throw corrupt("Little CMS cannot use the ICC profile");
    return handle;
  }
}

let shared: TransformCache | undefined;

/** Runs `work` on the shared instance. After a trap its memory cannot be trusted, so the next call gets a new one. */
function withCache<T>(work: (cache: TransformCache) => T): T {
  shared ??= new TransformCache();
  try {
    return work(shared);
  } catch (error) {
    if (isDamage(error)) throw error;
    shared = undefined;
    throw corrupt("Little CMS cannot use the ICC profile");
  }
}

/** Converts by any profile that Little CMS reads. Throws `CORRUPT` when it cannot use this one. */
export function tableTransform(profile: Uint8Array, layout: Layout, intent: RenderingIntent): Transform {
  const { numColors, numAlphas, bitDepth } = layout;
  const recipe = withCache((cache) => {
    const found = cache.findRecipe({ profile, layout, intent }) ?? {
      profile: Uint8Array.from(profile),
      layout,
      intent,
    };
    cache.handleFor(found);
    return found;
  });
  const rgbStep = 3 + numAlphas;
  const SampleArray = bitDepth === 8 ? Uint8Array : Uint16Array;
  return (source, target, count) =>
    withCache((cache) => {
      const { lcms, input, output } = cache;
      const handle = cache.handleFor(recipe);
      new Uint8Array(lcms.memory.buffer).set(bytesOf(source.subarray(0, count * (numColors + numAlphas))), input);
      lcms.cmsDoTransform(handle, input, output, count);
      const rgb = new SampleArray(lcms.memory.buffer, output, count * rgbStep);
      if (numOutputColors(layout) === 3) return target.set(rgb);
      // Gray comes out as neutral RGB, so its green will do.
      for (let i = 0; i < count; i++) {
        target[i * (1 + numAlphas)] = rgb[i * rgbStep + 1]!;
        if (numAlphas) target[2 * i + 1] = rgb[i * rgbStep + 3]!;
      }
    });
}
