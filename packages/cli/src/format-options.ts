import type { ImageIOInstance, OptionDeclaration } from "@scanline/core";
import { InvalidArgumentError } from "commander";

/** One `--option FORMAT.NAME=VALUE`. */
export interface FormatOption {
  readonly format: string;
  readonly name: string;
  readonly text: string;
}

export function collectFormatOption(argument: string, earlier: readonly FormatOption[] = []): FormatOption[] {
  const [, format, name, text] = /^\s*([\w-]+)\.([\w-]+)\s*=(.*)$/s.exec(argument) ?? [];
  if (format && name) return [...earlier, { format: format.toLowerCase(), name, text: text!.trim() }];
  throw new InvalidArgumentError("It must be FORMAT.NAME=VALUE, such as jpeg.chromaSubsampling=4:4:4.");
}

async function declarationOf(
  io: ImageIOInstance,
  { format, name }: FormatOption,
): Promise<OptionDeclaration | undefined> {
  const [writer] = await io.getImageWritersByFormatName(format);
  const [reader] = await io.getImageReadersByFormatName(format);
  return writer?.getCapabilities?.().options?.[name] ?? reader?.getDeclaredOptions?.()?.[name];
}

/** Text is taken as it is where the option is declared as text, and otherwise as JSON if it is that. */
function parseValue(text: string, declaration: OptionDeclaration | undefined): unknown {
  if (declaration?.type === "string" || (declaration?.type === "choice" && declaration.values.includes(text)))
    return text;
  try {
    return JSON.parse(text) ?? text;
  } catch {
    return text !== "" && Number.isFinite(Number(text)) ? Number(text) : text;
  }
}

/** The options under each format's name, as the library takes them. */
export async function toFormatOptions(io: ImageIOInstance, given: readonly FormatOption[]) {
  const formats = new Map<string, object>();
  for (const option of given) {
    const value = parseValue(option.text, await declarationOf(io, option));
    formats.set(option.format, { ...formats.get(option.format), [option.name]: value });
  }
  return Object.fromEntries(formats);
}
