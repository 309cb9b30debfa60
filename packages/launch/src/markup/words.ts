import { LaunchError } from "../errors.ts";

/** Text to split, or text that stays whole within its word. */
export type Piece = string | { readonly whole: string };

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
    for (let at = 0; at < piece.length; at++) {
      const [character, next] = [piece.charAt(at), piece.charAt(at + 1)];
      const escapes = next !== "" && (quote === undefined || (quote === '"' && '"\\'.includes(next)));
      if (character === "\\" && escapes) add(piece.charAt(++at));
      else if (character === quote) quote = undefined;
      else if (quote) add(character);
      else if (character === "'" || character === '"') {
        quote = character;
        add("");
      } else if (!" \t\r\n".includes(character)) add(character);
      else {
        if (word !== undefined) words.push(word);
        word = undefined;
      }
    }
  }
  if (quote) throw new LaunchError(`a closing ${quote} is missing after ${JSON.stringify(word)}`);
  return word === undefined ? words : [...words, word];
}
