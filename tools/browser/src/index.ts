export { type Bundle, buildWithEsbuild, buildWithVite } from "./bundlers.js";
export { describeInChromium } from "./chromium.js";
export { describeInFirefox } from "./firefox.js";
export { Site } from "./site.js";
