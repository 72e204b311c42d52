export { stateless as default } from "@scanline/config/vitest";
