// All that comes from a file or a user reaches the page through these functions, as text nodes and never as markup.

/** An element of index.html. */
export const byId = <Type extends HTMLElement = HTMLElement>(id: string): Type => document.getElementById(id) as Type;

const MAX_TEXT_LENGTH = 600;

/** Cuts a long text, and escapes the characters that would be invisible or could reorder it. */
function printable(text: string): string {
  const shortened = text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}…` : text;
  const escapeCharacter = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return shortened.replace(/(?!\s)[\p{Cc}\p{Bidi_Control}]/gu, escapeCharacter);
}

export function setText(id: string, text: string): void {
  byId(id).textContent = printable(text);
}

export function element<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, ...children: (Node | string)[]) {
  const created = document.createElement(tag);
  created.append(...children.map((child) => (typeof child === "string" ? printable(child) : child)));
  return created;
}

export function formatBytes(count: number): string {
  const units = ["bytes", "kB", "MB", "GB", "TB"];
  const power = Math.min(units.length - 1, Math.floor(Math.log10(Math.max(1, count)) / 3));
  return `${(count / 1000 ** power).toFixed(power > 1 ? 1 : 0)} ${units[power]}`;
}

export function download(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(element("a"), { href, download: file.name }).click();
  // Some browsers start the download well after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
