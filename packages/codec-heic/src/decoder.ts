import { IIOError } from "@scanline/core";
import type { Bitstream, Coding, Picture, PictureDecoder, Plane } from "@scanline/heif";
import { type Libde265, withLibrary } from "./library.js";

// libheif's own decode turns HEVC's deblocking and SAO filters off in WebAssembly, and wants the whole file. Its module
// also exports libde265, which we call directly, one picture at a time.

const DE265_OK = 0;
const DE265_ERROR_OUT_OF_MEMORY = 7;
const DE265_DECODER_PARAM_SUPPRESS_FAULTY_PICTURES = 6;
const DE265_CHROMA_MONO = 0;
/** Each call of `de265_decode` takes in a unit or finishes a slice. */
const MAX_STEPS_PER_UNIT = 4;

export class De265Decoder implements PictureDecoder {
  readonly #lib: Libde265;
  /** The address of an integer that the library's functions set. */
  readonly #result: number;
  #decoder = 0;

  constructor(lib: Libde265) {
    this.#lib = lib;
    this.#result = lib._malloc(4);
  }

  decode({ units, width, height }: Bitstream): Picture {
    let [status, cause]: [number, unknown] = [DE265_OK, undefined];
    try {
      status = this.#push(units);
      for (let step = 0; status === DE265_OK && step < MAX_STEPS_PER_UNIT * units.length; step++) {
        status = this.#lib._de265_decode(this.#decoder, this.#result);
        const image = status === DE265_OK && this.#lib._de265_get_next_picture(this.#decoder);
        if (image) return this.#toPicture(image);
      }
    } catch (error) {
      cause = error;
    }
    if (status !== DE265_ERROR_OUT_OF_MEMORY)
      throw new IIOError("CORRUPT", "the HEVC image data is damaged", { cause });
    throw new IIOError("UNSUPPORTED", `the ${width}x${height} picture does not fit in the decoder's memory`);
  }

  /** Starts a new decoder on the units, and gives the library's status. */
  #push(units: readonly Uint8Array[]): number {
    const lib = this.#lib;
    if (this.#decoder) lib._de265_free_decoder(this.#decoder);
    this.#decoder = lib._de265_new_decoder();
    lib._de265_set_parameter_bool(this.#decoder, DE265_DECODER_PARAM_SUPPRESS_FAULTY_PICTURES, true);
    for (const unit of units) {
      const address = lib._malloc(unit.length);
      if (!address) return DE265_ERROR_OUT_OF_MEMORY;
      lib.HEAPU8.set(unit, address);
      const status = lib._de265_push_NAL(this.#decoder, address, unit.length, 0, 0, 0);
      lib._free(address);
      if (status !== DE265_OK) return status;
    }
    return lib._de265_flush_data(this.#decoder);
  }

  #toPicture(image: number): Picture {
    const lib = this.#lib;
    const planeAt = (channel: number): Plane => ({
      data: lib.HEAPU8.subarray(lib._de265_get_image_plane(image, channel, this.#result)),
      stride: lib.HEAP32[this.#result / 4]!,
      width: lib._de265_get_image_width(image, channel),
      height: lib._de265_get_image_height(image, channel),
      bitDepth: lib._de265_get_bits_per_pixel(image, channel),
    });
    return {
      planes: (lib._de265_get_chroma_format(image) === DE265_CHROMA_MONO ? [0] : [0, 1, 2]).map(planeAt),
      color: {
        primaries: lib._de265_get_image_colour_primaries(image),
        matrix: lib._de265_get_image_matrix_coefficients(image),
        isFullRange: lib._de265_get_image_full_range_flag(image) !== 0,
      },
    };
  }
}

export const withDecoder: Coding["withDecoder"] = (work) => withLibrary((lib) => work(new De265Decoder(lib)));
