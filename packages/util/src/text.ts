/** How much of a file is examined to guess its encoding. */
const SAMPLE_BYTES = 1024;
/** A file is taken for UTF-16 if its zero bytes favour odd or even offsets by more than this share of the sample. */
const UTF16_ZERO_SHARE = 1 / 8;
/** A string in double or single quotes. The last one may be unclosed. */
const QUOTED_STRING = /"(?:[^"\\]|\\.)*(?:"|\\?$)|'[^']*(?:'|$)/g;

/** Thrown for a file that is not valid UTF-8 or UTF-16 text. */
export class TextEncodingError extends Error {
  override readonly name = "TextEncodingError";
  /** The number of the first line that cannot be decoded, if known. */
  readonly line: number | undefined;

  constructor(reason: string, line?: number) {
    super(`${reason}; save the file as UTF-8`);
    this.line = line;
  }
}

export interface DecodeTextOptions {
  /**
   * What starts a comment that runs to the end of the line, such as `#`. Bytes of a legacy code page
   * after it become U+FFFD instead of an error. A function gives the index at which a line's comment starts,
   * or the line's length. Default: none.
   */
  readonly comment?: string | ((line: string) => number);
}

/** Options for `decodeText` that turn invalid UTF-8 into U+FFFD anywhere, by treating all text as a comment. */
export const ALLOW_INVALID_UTF8: DecodeTextOptions = { comment: () => -1 };

/**
 * Reads a user's file: UTF-8 or UTF-16 of either byte order, with or without a byte-order mark.
 * Lines end in `\n` afterwards. Anything else throws a {@link TextEncodingError}: code pages are not guessed.
 */
export function decodeText(bytes: Uint8Array, options: DecodeTextOptions = {}): string {
  const encoding = detectEncoding(bytes);
  let text: string;
  try {
    text = normalizeLines(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch {
    if (encoding !== "utf-8") throw new TextEncodingError("the file looks like UTF-16 but is damaged");
    text = normalizeLines(new TextDecoder().decode(bytes));
    if (!text.includes("\0")) refuseLostCharacters(text, options.comment);
  }
  if (text.includes("\0"))
    throw new TextEncodingError("the file is binary, or in an encoding such as UTF-32");
  return text;
}

/** Removes a byte-order mark and the Ctrl-Z with which DOS tools end a file, and ends every line with `\n`. */
export function normalizeLines(text: string): string {
  const body = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  return body.replace(/^\uFEFF+/, "").replace(/\r\r?\n|\r/g, "\n");
}

function detectEncoding(bytes: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // There is no byte-order mark. UTF-16 writes each ASCII character with a zero byte, always on the same side.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const evenZeros = sample.filter((byte, index) => byte === 0 && index % 2 === 0).length;
  const oddZeros = sample.filter((byte, index) => byte === 0 && index % 2 === 1).length;
  if (Math.abs(evenZeros - oddZeros) <= sample.length * UTF16_ZERO_SHARE) return "utf-8";
  return oddZeros > evenZeros ? "utf-16le" : "utf-16be";
}

/** Throws at the first line where the decoder replaced bytes with U+FFFD outside a comment. */
function refuseLostCharacters(text: string, comment: DecodeTextOptions["comment"]): void {
  for (const [index, line] of text.split("\n").entries()) {
    const lostAt = line.indexOf("\uFFFD");
    if (lostAt < 0 || isInComment(line, lostAt, comment)) continue;
    throw new TextEncodingError(`line ${index + 1} is not valid UTF-8 (a legacy code page?)`, index + 1);
  }
}

function isInComment(line: string, position: number, comment: DecodeTextOptions["comment"]): boolean {
  if (comment === undefined) return false;
  if (typeof comment === "function") return comment(line) < position;
  // A marker inside quotes or inside a word may be part of a value, so it does not count.
  const unquoted = line.slice(0, position).replace(QUOTED_STRING, "_").replaceAll("\t", " ");
  return ` ${unquoted}`.includes(` ${comment}`);
}
