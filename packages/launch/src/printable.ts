import { stripVTControlCharacters } from "node:util";

/** Makes another program's line safe for a terminal: no escape sequence or control character survives. */
export function printable(line: string): string {
  return stripVTControlCharacters(line).replace(/[^\P{Cc}\t]/gu, "\uFFFD");
}
