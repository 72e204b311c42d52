import { IIOError } from "@scanline/core";

export { corrupt } from "@scanline/core/support";

export const endsEarly = (reason: string, offset?: number): IIOError => new IIOError("EOF", reason, { offset });
export const unsupported = (reason: string): IIOError => new IIOError("UNSUPPORTED", reason);
export const illegalArgument = (reason: string): IIOError => new IIOError("ILLEGAL_ARGUMENT", reason);
