import { IIOError } from "../errors.js";
import { checkLimit, type Limits } from "../limits.js";
import type { ImageInputStream } from "../stream/input-stream.js";
import type { ReadSession } from "./read-session.js";
import type { Expense } from "./stored-image.js";

/** Filling this much memory takes about a tenth of a second, so a file of any size may ask for it. */
const FREE_BYTES = 128 * 2 ** 20;
/**
 * A screen recording spends a few dozen bytes on a frame of millions of pixels. So frames get this discount, until
 * they add up to this many times `maxImageBytes`: by default, 5,000 full-HD frames.
 */
const RECORDING_DISCOUNT = 32;
/** Pages often share a profile or a colour map, but real ones also have pixels of their own. */
const MAX_METADATA_REUSE = 32;
const MAX_FILE_BYTES = 2 ** 52;

/** Whether a file has at least `numBytes` bytes. A pipe is read ahead that far to find out. */
export async function hasLength(input: ImageInputStream, numBytes: number): Promise<boolean> {
  if (!(numBytes > input.getFlushedPosition())) return true;
  const length = await input.length();
  if (length >= 0) return length >= numBytes;
  return (await input.readAt(Math.min(Math.ceil(numBytes), MAX_FILE_BYTES) - 1, 1)).length > 0;
}

/** Core's own expenses add up apart from the codec's, since both describe the same images. */
export type Account = NonNullable<Expense["kind"]> | "converted";

/** How long a file must be to pay for expenses that add up to `total` bytes. */
function requiredLength({ kind, discount = 1 }: Expense, total: number, limits: Limits): number {
  const { maxImageBytes, maxMetadataBytes, maxExpansion } = limits;
  if (kind === "metadata") return (total - maxMetadataBytes) / MAX_METADATA_REUSE;
  if (total <= (kind === "frame" ? maxImageBytes : Math.min(FREE_BYTES, maxImageBytes))) return 0;
  const isRecording = kind === "frame" && total <= maxImageBytes * RECORDING_DISCOUNT;
  return total / (isRecording ? RECORDING_DISCOUNT : discount) / maxExpansion;
}

/** Keeps the work that one input asks for in proportion to its size. Every check of `maxExpansion` is made here. */
export class ExpansionBudget {
  readonly #source: Pick<ReadSession, "input" | "origin">;
  readonly #accounts: { [Name in Account]?: { total: number; readonly byImage: Map<number, number> } } = {};

  constructor(source: Pick<ReadSession, "input" | "origin">) {
    this.#source = source;
  }

  /** The account's total if the expense were accepted. An image counts once, with the most that was spent on it. */
  totalWith(account: Account, { imageIndex, bytes }: Expense): number {
    const spent = this.#accounts[account];
    if (!spent || imageIndex === undefined) return bytes;
    return spent.total + Math.max(0, bytes - (spent.byImage.get(imageIndex) ?? 0));
  }

  /** Throws `LIMIT_EXCEEDED` when the file is too short. A refused expense is not recorded. */
  async spend(expense: Expense, input: ImageInputStream, limits: Limits, account: Account = expense.kind ?? "pixels") {
    const { imageIndex, bytes, fileBytes } = expense;
    const total = this.totalWith(account, expense);
    const required = requiredLength(expense, total, limits);
    // Bytes that a pipe has discarded count, and cannot be read again.
    const numDiscarded = this.#source.input.getFlushedPosition() - this.#source.origin;
    const isPaid =
      fileBytes === undefined ? required <= numDiscarded || (await hasLength(input, required)) : required <= fileBytes;
    if (!isPaid) {
      if (account === "metadata") checkLimit(limits, "maxMetadataBytes", total, "the metadata that the images share");
      const reason = `the file is too small for the ${total} bytes of pixels that it claims; raise limits.maxExpansion to allow it`;
      throw new IIOError("LIMIT_EXCEEDED", reason);
    }
    if (imageIndex === undefined) return;
    this.#accounts[account] ??= { total: 0, byImage: new Map() };
    const spent = this.#accounts[account];
    spent.total = this.totalWith(account, expense);
    spent.byImage.set(imageIndex, Math.max(bytes, spent.byImage.get(imageIndex) ?? 0));
  }
}
