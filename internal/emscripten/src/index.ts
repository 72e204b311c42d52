export { EmscriptenInstance, type ModuleNames, type NativeFunction } from "./instance.js";
export { EmscriptenPool } from "./pool.js";
