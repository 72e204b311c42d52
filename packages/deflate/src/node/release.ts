/** Smaller buffers are not worth the call, and may be Node's shared pool. */
const MIN_RELEASED_BYTES = 128 * 1024;

let closedPort: MessagePort | undefined;

/**
 * Frees the buffer behind a view now, and empties every view of it. Left to the collector, some tens of megabytes of
 * buffers set off a full collection, which takes as long as inflating a picture. Node 20 has no `ArrayBuffer.transfer`,
 * but a buffer that is transferred to a closed port is dropped.
 */
export function release({ buffer }: Uint8Array): void {
  if (buffer.byteLength < MIN_RELEASED_BYTES) return;
  if (!closedPort) {
    closedPort = new MessageChannel().port1;
    closedPort.close();
  }
  closedPort.postMessage(null, [buffer as ArrayBuffer]);
}
