/** `syntax`: the text of a definition. `invalid`: a description. `missing`: a type that is not known. */
export type InterfaceErrorCode = "syntax" | "invalid" | "missing" | "cycle" | "limit";

/** Where in a user's file something is written. */
export interface Place {
  readonly file: string;
  readonly line?: number;
}

/** A definition or a description that cannot be used. */
export class InterfaceError extends Error {
  override readonly name = "InterfaceError";
  readonly code: InterfaceErrorCode;
  readonly file: string | undefined;
  readonly line: number | undefined;

  constructor(code: InterfaceErrorCode, reason: string, place?: Place) {
    super(place ? `${place.file}${place.line ? `:${place.line}` : ""}: ${reason}` : reason);
    this.code = code;
    this.file = place?.file;
    this.line = place?.line;
  }
}

/** Foreign text made fit for an error message: quoted, short, and without control characters. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text).replace(
    /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu,
    (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );
}
