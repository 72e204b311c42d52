/**
 * For a worker entry of your own, which a bundle and a page need.
 * @packageDocumentation
 */

export { serve } from "./thread/serve.js";
