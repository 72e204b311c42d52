export { default } from "@scanline/config/vitest";
