/** A file that is not text in an encoding that can be told from its bytes. */
export class TextEncodingError extends Error {
  override readonly name = "TextEncodingError";
  /** The first line that cannot be read, where one is to blame. */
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

/** Without a byte-order mark, the Ctrl-Z with which DOS tools end a file, or carriage returns. */
export function normalizeLines(text: string): string {
  const body = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  return body.replace(/^\uFEFF+/, "").replace(/\r\r?\n|\r/g, "\n");
}

function detectEncoding(bytes: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows by the zero half of each ASCII character.
  const sample = bytes.subarray(0, 1024);
  const zeros = (parity: number) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(even - odd) * 8 <= sample.length) return "utf-8";
  return odd > even ? "utf-16le" : "utf-16be";
}

function refuseLostCharacters(text: string, comment: DecodeTextOptions["comment"]): void {
  for (const [index, line] of text.split("\n").entries()) {
    const lost = line.indexOf("\uFFFD");
    if (lost < 0) continue;
    if (
      typeof comment === "string"
        ? opensComment(line.slice(0, lost), comment)
        : comment && comment(line) < lost
    )
      continue;
    throw new TextEncodingError(`line ${index + 1} is not valid UTF-8 (a legacy code page?)`, index + 1);
  }
}

/** Errs towards no: a marker within quotes or within a word may be part of a value. */
function opensComment(start: string, marker: string): boolean {
  const unquoted = start.replace(/"(?:[^"\\]|\\.)*(?:"|\\?$)|'[^']*(?:'|$)/g, "_").replaceAll("\t", " ");
  return ` ${unquoted}`.includes(` ${marker}`);
}
