// scanline-build: inline every call
export { numUnread, setInput } from "./input";
export { getOutput, slideWindow } from "./output";
export { inflate, start } from "./stream";
