/** Something that holds a descriptor or a temporary file. It must not refer to the stream that uses it. */
interface Resource {
  close(): unknown;
}

const registry = new FinalizationRegistry<Resource>(async (resource) => {
  try {
    await resource.close();
  } catch {
    // The stream is gone, so there is nobody to tell.
  }
});

/**
 * Closes a resource if its stream is garbage-collected while open, as streams in Java's examples are. The registry also
 * keeps the `FileHandle` alive until then: Node 26 ends the process when it collects one that is open.
 */
export function closeWhenCollected(stream: object, resource: Resource): void {
  registry.register(stream, resource);
}
