import type { ImageIOInstance } from "@scanline/core";
import { checksum, exercise } from "./exercise.js";
import { mutate, TARGETS } from "./mutators/index.js";
import { Random } from "./random.js";
import { corpusSeeds, writtenSeeds } from "./seeds.js";

const CANARY_EVERY = 16;

/** The cases of one format. A number names the same case for as long as the seeds are the same. */
export class Campaign {
  readonly #io: ImageIOInstance;
  readonly #format: string;
  readonly #seeds: readonly Buffer[];
  readonly #canaries = new Map<Buffer, number>();

  private constructor(io: ImageIOInstance, format: string, seeds: Buffer[]) {
    this.#io = io;
    this.#format = format;
    this.#seeds = seeds;
  }

  static async open(all: ImageIOInstance, format: string): Promise<Campaign> {
    const { seeds, maxSeedBytes, createIO, formats = [format] } = TARGETS[format]!;
    const io = createIO?.() ?? all;
    const written: Buffer[] = [];
    for (const name of formats) written.push(...(await writtenSeeds(all, name)));
    for (const file of (await seeds?.(all)) ?? []) written.push(Buffer.from(file));
    const campaign = new Campaign(io, format, [
      ...written,
      ...formats.flatMap((name) => corpusSeeds(name, maxSeedBytes)),
    ]);
    for (const file of written) campaign.#canaries.set(file, checksum(await io.read(file)));
    return campaign;
  }

  file(number: number): Buffer {
    const random = new Random(Math.imul(number, 0x2545f491));
    return mutate(this.#format, random.pick(this.#seeds), random);
  }

  /** Gives how the case ended, and throws a finding. */
  async run(number: number): Promise<string> {
    const random = new Random(number);
    const outcome = await exercise(this.#io, this.file(number), random);
    if (number % CANARY_EVERY !== 0) return outcome;
    const [file, expected] = random.pick([...this.#canaries]);
    if (checksum(await this.#io.read(file)) !== expected) throw new Error("a good file read differently afterwards");
    return outcome;
  }
}
