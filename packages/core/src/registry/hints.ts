// These tables only word error messages. Core never chooses a codec by them.

/** The project's own codecs: the names people use for each, and how its files start, read as Latin-1. */
const CODECS: readonly (readonly [names: string, start: RegExp, note?: string])[] = [
  ["png apng", /^\x89PNG/],
  ["jpeg jpg", /^\xff\xd8\xff/],
  ["gif", /^GIF8/],
  ["tiff tif", /^(II[*+]|MM.[*+])/s],
  ["webp", /^RIFF....WEBP/s],
  ["bmp", /^BM/],
  ["wbmp", /$^/],
  ["avif", /^....ftyp(....){0,12}avi[fs]/s],
  ["heic heif hif", /^....ftyp(....){0,12}he[iv][cxms]/s, ", an opt-in package"],
  // biome-ignore lint/suspicious/noControlCharactersInRegex: the signature is binary.
  ["ico cur x-icon", /^\0\0[\x01\x02]\0[^\0]\0/],
];

/** Files that people hand us and that no codec of ours reads. */
const OTHER_FILES: readonly (readonly [what: string, start: RegExp])[] = [
  ["an SVG drawing", /^[^<]{0,8}(<\?xml[^>]*>\s*)?<(svg|!doctype svg)/i],
  ["an HTML page", /^[^<]{0,8}(<\?xml[^>]*>\s*)?<(!doctype html|html|head|body|!--)/i],
  ["a PDF document", /^%PDF/],
  ["a Photoshop (PSD) document", /^8BPS/],
  ["a JPEG XL image", /^(\xff\n|\0\0\0\fJXL )/],
  ["a JPEG 2000 image", /^(\xffO\xffQ|\0\0\0\fjP )/],
  // CR3, CRW, RAF, ORF, RW2, MRW and X3F. Other raw formats are TIFF files, which the TIFF codec recognizes.
  ["a camera raw file", /^(....ftypcrx|II....HEAPCCDR|FUJIFILM|IIR[OS]|MMOR|IIU\0|\0MRM|FOVb)/s],
  ["a video or another ISO media file", /^....ftyp/s],
  ["a Git LFS pointer", /^version https:\/\/git-lfs/],
  ["text", /^[\t\n\r -~]{8,}$/],
];

/** Installing our codec for these would not give a writer. */
export const READ_ONLY_FORMAT = /^(image\/)?(hei[cf]|hif)$/i;

export const HINT_LENGTH = 128;

/** Words the advice to add one of our packages, which is named without its scope. */
export type PackageAdvice = (name: string) => string;

export const adviseInstalling: PackageAdvice = (name) => `install @scanline/${name}`;

/** With no plug-in at all, the packages are most likely installed, and a bundler has hidden them from discovery. */
export const adviseRegistering: PackageAdvice = (name) =>
  `no plug-in was found, as happens in a bundle, so call ImageIO.use with @scanline/${name}, or import "@scanline/all/register"`;

/** Says what to do about a format name or media type that no codec has. */
export function formatHint(formatName: string, advise: PackageAdvice): string {
  const wanted = formatName.toLowerCase().replace(/^image\/|^\./, "");
  const [names, , note = ""] = CODECS.find(([list]) => list.split(" ").includes(wanted)) ?? [];
  if (names) return advise(`codec-${names.split(" ")[0]}`) + note;
  if (/^(?!image\/).+\.\w+$/.test(formatName)) return `that is a file name; ${WRITE_USAGE}`;
  return advise === adviseInstalling ? "install a codec for it" : advise("all");
}

export const WRITE_USAGE = 'the call is write(image, "png", "out.png"), or encode(image, "png") for bytes';

/** Says what a file that no reader knows seems to be. */
export function describeStart(bytes: Uint8Array, installed: readonly string[], advise: PackageAdvice): string {
  if (bytes.length === 0) return "the file is empty";
  const text = String.fromCharCode(...bytes);
  const name = CODECS.find(([, start]) => start.test(text))?.[0].split(" ")[0];
  if (name && installed.includes(name))
    return `the file starts like ${name.toUpperCase()}, but its signature is damaged`;
  if (name) return `the file looks like ${name.toUpperCase()}: ${formatHint(name, advise)}`;
  const other = OTHER_FILES.find(([, start]) => start.test(text))?.[0];
  if (other) return `the file is ${other}, which no installed codec reads`;
  const hex = [...bytes.subarray(0, 8)].map((byte) => byte.toString(16).padStart(2, "0")).join(" ");
  const hint = advise === adviseInstalling ? "codecs are packages such as @scanline/codec-png" : advise("all");
  return `no installed codec reads a file that starts with ${hex}; ${hint}`;
}

/** The package that opens a kind of source or destination, if one of ours does. */
export function streamPackage(kind: string, isOutput: boolean): string | undefined {
  if (/path|file/.test(kind)) return "stream-file";
  if (kind.endsWith("stream")) return "stream-memory";
  if (isOutput) return undefined;
  return /^url:https?$/.test(kind) ? "stream-http" : kind.startsWith("url:") ? undefined : "stream-memory";
}
