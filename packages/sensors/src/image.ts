// Converts a sensor_msgs/Image to RGBA pixels that a canvas can show.

import type { Image } from "@bogie/msgs/sensor_msgs";

const MAX_PIXELS = 2 ** 25;

/** For each colour encoding: the bytes in a pixel, and the offsets of red, green and blue within it. */
const COLOUR_LAYOUTS: Readonly<
  Record<string, readonly [bytes: number, red: number, green: number, blue: number]>
> = {
  rgb8: [3, 0, 1, 2],
  bgr8: [3, 2, 1, 0],
  "8UC3": [3, 2, 1, 0],
  rgba8: [4, 0, 1, 2],
  bgra8: [4, 2, 1, 0],
  "8UC4": [4, 2, 1, 0],
  mono8: [1, 0, 0, 0],
  "8UC1": [1, 0, 0, 0],
};
/** In YUV 4:2:2, two pixels share four bytes, in which luma alternates with U and V. This is the first luma's offset. */
const LUMA_OFFSETS: Readonly<Record<string, number>> = { yuv422: 1, uyvy: 1, yuv422_yuy2: 0, yuyv: 0 };
/** The bytes in a pixel, for the encodings that are shown as depth. */
const DEPTH_BYTES: Readonly<Record<string, number>> = { mono16: 2, "16UC1": 2, "32FC1": 4 };

/** Writes the pixel whose bytes start at `from`, in column `x`, to `rgba` at `to`. */
type PixelConverter = (rgba: Uint8ClampedArray, to: number, from: number, x: number) => void;

/** The numbers are those of BT.601 with limited range, where luma starts at 16 and chroma is centred on 128. */
function yuvConverter(data: Uint8Array, lumaOffset: number): PixelConverter {
  return (rgba, to, from, x) => {
    const pairStart = from - 2 * (x % 2);
    const y = 1.164 * ((data[from + lumaOffset] ?? 0) - 16);
    const u = (data[pairStart + 1 - lumaOffset] ?? 0) - 128;
    const v = (data[pairStart + 3 - lumaOffset] ?? 128) - 128;
    rgba[to] = y + 1.596 * v;
    rgba[to + 1] = y - 0.392 * u - 0.813 * v;
    rgba[to + 2] = y + 2.017 * u;
  };
}

/** Depth images have no standard range, so the largest value in each image is shown as white. */
function depthConverter({ data, width, height, step, is_bigendian }: Image, bytes: number): PixelConverter {
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const read = (at: number): number =>
    bytes === 2 ? view.getUint16(at, !is_bigendian) : view.getFloat32(at, !is_bigendian);
  let largest = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const value = read(y * step + x * bytes);
      if (value > largest && Number.isFinite(value)) largest = value;
    }
  }
  return (rgba, to, from) => {
    rgba.fill((255 * read(from)) / largest, to, to + 3);
  };
}

/** The converter is made on request, because a depth converter reads the image, whose size must be checked first. */
function formatOf(image: Image): { readonly bytes: number; createConverter(): PixelConverter } {
  const { data } = image;
  // A Bayer image is shown in grey, without demosaicing.
  const encoding = /^bayer_\w+8$/.test(image.encoding) ? "mono8" : image.encoding;
  const lookUp = <Entry>(table: Readonly<Record<string, Entry>>): Entry | undefined =>
    Object.hasOwn(table, encoding) ? table[encoding] : undefined;
  const lumaOffset = lookUp(LUMA_OFFSETS);
  if (lumaOffset !== undefined) return { bytes: 2, createConverter: () => yuvConverter(data, lumaOffset) };
  const depthBytes = lookUp(DEPTH_BYTES);
  if (depthBytes) return { bytes: depthBytes, createConverter: () => depthConverter(image, depthBytes) };
  const colours = lookUp(COLOUR_LAYOUTS);
  if (!colours) throw new Error(`the encoding ${JSON.stringify(encoding)} cannot be shown`);
  const [bytes, red, green, blue] = colours;
  return {
    bytes,
    createConverter: () => (rgba, to, from) => {
      rgba[to] = data[from + red] ?? 0;
      rgba[to + 1] = data[from + green] ?? 0;
      rgba[to + 2] = data[from + blue] ?? 0;
    },
  };
}

/** Returns opaque RGBA pixels, row by row. Throws an error that names the cause if the image cannot be shown. */
export function toRgba(image: Image): Uint8ClampedArray<ArrayBuffer> {
  const { width, height, step, data } = image;
  const { bytes, createConverter } = formatOf(image);
  if (width * height === 0 || width * height > MAX_PIXELS)
    throw new Error(`it is ${width} by ${height} pixels`);
  if (step < width * bytes || data.length < (height - 1) * step + width * bytes)
    throw new Error(`its ${data.length} bytes in rows of ${step} do not hold ${width} by ${height} pixels`);
  const convertPixel = createConverter();
  const rgba = new Uint8ClampedArray(4 * width * height).fill(255);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) convertPixel(rgba, 4 * (y * width + x), y * step + x * bytes, x);
  return rgba;
}
