// Reads the two image formats that maps come in: PGM and PNG.

import { decodeText } from "@bogie/util/text";
import { convertIndexedToRgb, decode, hasPngSignature } from "fast-png";

const MAX_PIXELS = 64_000_000;
/** Byte offsets in a PNG file, whose first chunk is always its header. */
const PNG_WIDTH_OFFSET = 16;
const PNG_HEIGHT_OFFSET = 20;

/** White space and comments. */
const PGM_GAP = String.raw`(?:\s|#[^\n\r]*[\n\r])+`;
/** The format (2 for text, 5 for binary), the width, the height, and the value of white. */
const PGM_HEADER = new RegExp(String.raw`^P([25])${PGM_GAP}(\d+)${PGM_GAP}(\d+)${PGM_GAP}(\d+)\s`);
const BINARY_PGM = 5;

export interface GreyImage {
  readonly width: number;
  readonly height: number;
  /** From 0 for black to 1 for white. Pixels are numbered row by row, starting with the top row. */
  brightness(pixel: number): number;
}

function checkSize(width: number, height: number): void {
  const isAllowed = width * height > 0 && width * height <= MAX_PIXELS;
  if (!isAllowed)
    throw new Error(`it has ${width} by ${height} pixels, and may have from 1 to ${MAX_PIXELS}`);
}

function readPng(bytes: Uint8Array): GreyImage {
  // The size is checked before decoding, because a small file can expand to a huge image.
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  checkSize(header.getUint32(PNG_WIDTH_OFFSET), header.getUint32(PNG_HEIGHT_OFFSET));
  const png = decode(bytes);
  const { width, height, palette } = png;
  if (!palette && png.depth < 8)
    throw new Error(`a PNG of ${png.depth} bits is not supported; save it with 8`);
  const data = palette ? convertIndexedToRgb(png) : png.data;
  const channels = data.length / (width * height);
  // An alpha channel comes last, and is ignored.
  const colourChannels = channels < 3 ? 1 : 3;
  const white = colourChannels * (png.depth === 16 ? 65_535 : 255);
  const brightness = (pixel: number): number => {
    let sum = 0;
    for (let channel = 0; channel < colourChannels; channel++) sum += data[pixel * channels + channel] ?? 0;
    return sum / white;
  };
  return { width, height, brightness };
}

const numbersIn = (text: string): number[] => (text.match(/\d+/g) ?? []).map(Number);

function readPgm(bytes: Uint8Array): GreyImage {
  const raw = new TextDecoder("latin1").decode(bytes);
  // A text PGM may have been saved by an editor, with a byte order mark or in another encoding.
  const text = raw.startsWith("P5") ? raw : decodeText(bytes, { comment: "#" }).trimStart();
  const header = PGM_HEADER.exec(text);
  if (!header) throw new Error("it is neither a PGM nor a PNG image");
  const [format, width = 0, height = 0, white = 0] = header.slice(1).map(Number);
  checkSize(width, height);
  if (white < 1 || white > 255) throw new Error(`its white is ${white}, and must be from 1 to 255`);
  const start = header[0].length;
  const data = format === BINARY_PGM ? bytes.subarray(start) : numbersIn(text.slice(start));
  if (data.length < width * height)
    throw new Error(`it ends after ${data.length} of ${width * height} pixels`);
  return { width, height, brightness: (pixel) => (data[pixel] ?? 0) / white };
}

/** The format is detected from the bytes. Throws an error that names the fault in a file that cannot be read. */
export const readGreyImage = (bytes: Uint8Array): GreyImage =>
  hasPngSignature(bytes) ? readPng(bytes) : readPgm(bytes);
