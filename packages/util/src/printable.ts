const hex = (character: string, digits: number): string =>
  character.charCodeAt(0).toString(16).padStart(digits, "0");

/**
 * Escapes control characters and lone surrogates, so that untrusted text cannot send commands to a terminal.
 * Newlines and tabs are kept.
 */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]|\p{Cs}/gu, (character) => `\\x${hex(character, 2)}`);
}

/**
 * Escapes control characters, line breaks and text-direction marks, so that untrusted text stays on one line and
 * cannot reorder it. The escapes are valid in JSON.
 */
export function printableLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, (character) => `\\u${hex(character, 4)}`);
}
