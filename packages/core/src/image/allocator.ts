const LARGE_IMAGE_BYTES = 1 << 20;
/** Just under the largest block that glibc adapts to: see M_MMAP_THRESHOLD in mallopt(3). */
const PRIMING_BYTES = 31 << 20;

let isPrimed = false;

/**
 * V8 frees dead arrays in batches, which glibc hands back to the system, to be faulted in again page by page for the
 * next image: that can cost more than decoding it. glibc stops doing so once it has freed one large block, as after any
 * 10-megapixel photo. This block is never touched, so it takes no memory.
 */
export function primeAllocator(imageBytes: number): void {
  if (!isPrimed && imageBytes >= LARGE_IMAGE_BYTES) isPrimed = new Uint8Array(PRIMING_BYTES).length > 0;
}
