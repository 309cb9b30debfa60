const hex = (character: string, digits: number): string =>
  character.charCodeAt(0).toString(16).padStart(digits, "0");

/** Peers' text must not drive the terminal. Newlines and tabs stay. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]|\p{Cs}/gu, (character) => `\\x${hex(character, 2)}`);
}

/** As `printable`, for text that must not forge or reorder a line either. The escapes are also JSON's. */
export function printableLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, (character) => `\\u${hex(character, 4)}`);
}
