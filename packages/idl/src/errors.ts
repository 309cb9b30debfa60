/** `syntax`: a definition's text is wrong. `invalid`: a description is wrong. `missing`: a type is not known. */
export type InterfaceErrorCode = "syntax" | "invalid" | "missing" | "cycle" | "limit";

/** Where in a user's file something is written. */
export interface SourceLocation {
  readonly file: string;
  readonly line?: number;
}

const MAX_QUOTED_LENGTH = 80;

const formatLocation = ({ file, line }: SourceLocation): string => (line ? `${file}:${line}` : file);

/** A definition or a description that cannot be used. */
export class InterfaceError extends Error {
  override readonly name = "InterfaceError";
  readonly code: InterfaceErrorCode;
  readonly file: string | undefined;
  readonly line: number | undefined;

  constructor(code: InterfaceErrorCode, reason: string, place?: SourceLocation) {
    super(place ? `${formatLocation(place)}: ${reason}` : reason);
    this.code = code;
    this.file = place?.file;
    this.line = place?.line;
  }
}

/** Quotes untrusted text for an error message. It is shortened, and its control characters are escaped. */
export function quote(text: string): string {
  const shortened = text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text;
  return JSON.stringify(shortened).replace(
    /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu,
    (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );
}
