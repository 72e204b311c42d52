// Wording for errors, and nothing else: core decides no format by these tables.

/** The project's own codecs: the names people use for each, and how its files start in Latin-1. */
const CODECS: readonly (readonly [names: string, start: RegExp])[] = [
  ["png apng", /^\x89PNG/],
  ["jpeg jpg", /^\xff\xd8\xff/],
  ["gif", /^GIF8/],
  ["tiff tif", /^(II[*+]|MM.[*+])/s],
  ["webp", /^RIFF....WEBP/s],
  ["bmp", /^BM/],
  ["wbmp", /$^/],
];

/** What people take for an image that we can read. */
const IMPOSTORS: readonly (readonly [what: string, start: RegExp])[] = [
  ["an SVG drawing", /^[^<]{0,8}(<\?xml[^>]*>\s*)?<(svg|!doctype svg)/i],
  ["an HTML page", /^[^<]{0,8}(<\?xml[^>]*>\s*)?<(!doctype html|html|head|body|!--)/i],
  ["a PDF document", /^%PDF/],
  ["a HEIC or AVIF image", /^....ftyp(hei|hev|mif|avi)/s],
  ["a Git LFS pointer", /^version https:\/\/git-lfs/],
  ["text", /^[\t\n\r -~]{8,}$/],
];

export const HINT_LENGTH = 128;

export function packageHint(formatName: string): string {
  const names = CODECS.map(([list]) => list.split(" ")).find((list) => list.includes(formatName.toLowerCase()));
  return names ? `install @scanline/codec-${names[0]}` : "install a codec for it";
}

/** Says what a file that no reader knows seems to be. */
export function describeStart(bytes: Uint8Array, installed: readonly string[]): string {
  if (bytes.length === 0) return "the file is empty";
  const text = String.fromCharCode(...bytes);
  const name = CODECS.find(([, start]) => start.test(text))?.[0].split(" ")[0];
  if (name && installed.includes(name))
    return `the file starts like ${name.toUpperCase()}, but its signature is damaged`;
  if (name) return `the file looks like ${name.toUpperCase()}: ${packageHint(name)}`;
  const impostor = IMPOSTORS.find(([, start]) => start.test(text))?.[0];
  if (impostor) return `the file is ${impostor}, not an image that an installed codec reads`;
  const hex = [...bytes.subarray(0, 8)].map((byte) => byte.toString(16).padStart(2, "0")).join(" ");
  return `no installed codec reads a file that starts with ${hex}; codecs are packages such as @scanline/codec-png`;
}

export const STREAM_PACKAGES: Readonly<Record<string, string>> = {
  path: "stream-file",
  "url:file": "stream-file",
  "file-handle": "stream-file",
  "url:http": "stream-http",
  "url:https": "stream-http",
  blob: "stream-memory",
  response: "stream-memory",
  "web-stream": "stream-memory",
  "node-stream": "stream-memory",
};
