import { LaunchError } from "../errors.ts";

/** Text to split, or text that stays whole within its word. */
export type Piece = string | { readonly whole: string };

const WHITE_SPACE = " \t\r\n";

/** A backslash escapes anything outside quotes, only `"` and itself in double quotes, and nothing in single quotes. */
function canBeEscaped(character: string, quote: string | undefined): boolean {
  if (character === "") return false;
  if (quote === undefined) return true;
  return quote === '"' && (character === '"' || character === "\\");
}

/** Splits as a shell does, with quotes and backslashes but no expansion of any kind. */
export function splitWords(pieces: readonly Piece[]): string[] {
  const words: string[] = [];
  let word: string | undefined;
  let quote: string | undefined;
  const add = (text: string): void => {
    word = (word ?? "") + text;
  };
  for (const piece of pieces) {
    if (typeof piece !== "string") {
      add(piece.whole);
      continue;
    }
    for (let index = 0; index < piece.length; index++) {
      const character = piece.charAt(index);
      const next = piece.charAt(index + 1);
      if (character === "\\" && canBeEscaped(next, quote)) {
        add(next);
        index++;
      } else if (character === quote) {
        quote = undefined;
      } else if (quote) {
        add(character);
      } else if (character === "'" || character === '"') {
        quote = character;
        // Empty quotes are a word too.
        add("");
      } else if (WHITE_SPACE.includes(character)) {
        if (word !== undefined) words.push(word);
        word = undefined;
      } else {
        add(character);
      }
    }
  }
  if (quote) throw new LaunchError(`a closing ${quote} is missing after ${JSON.stringify(word)}`);
  return word === undefined ? words : [...words, word];
}
