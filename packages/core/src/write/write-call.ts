import type { IIOWriteProgressListener, IIOWriteWarningListener } from "../events.js";
import type { WriteCapabilities, WriteOptions } from "../param/write-param.js";
import type { Listeners } from "../pipeline/listeners.js";
import type { Operation } from "../pipeline/operation.js";
import type { ProcessorCore } from "../pipeline/processor.js";
import { type FileExtent, OutputWindow } from "../pipeline/windows.js";
import type { ImageOutputStream } from "../stream/output-stream.js";
import type { WriteContext } from "./encode-job.js";
import type { ImageWriter } from "./image-writer.js";

export interface WriteListeners {
  readonly progress: Listeners<IIOWriteProgressListener>;
  readonly warning: Listeners<IIOWriteWarningListener>;
}

/** What the pipeline needs of a writer. */
export interface WriterHost extends ProcessorCore {
  readonly writer: ImageWriter;
  readonly listeners: WriteListeners;
  readonly capabilities: WriteCapabilities;
  readonly output: ImageOutputStream;
}

/** One operation on one output. */
export interface WriteCall {
  readonly host: WriterHost;
  readonly operation: Operation;
  readonly options: WriteOptions;
}

export function contextFor({ host, operation, options }: WriteCall, file: FileExtent, imageIndex = 0): WriteContext {
  const context = host.context(operation, (code, textIn) => {
    host.listeners.warning.emitLocalized("warningOccurred", (locale) => ({
      imageIndex,
      code,
      warning: textIn(locale),
    }));
    options.onWarning?.({ source: host.writer, imageIndex, code, warning: textIn(host.locale()) });
  });
  return { ...context, output: new OutputWindow(host.output, file, operation) };
}
