import type { Image } from "@bogie/msgs/sensor_msgs";

const MAX_PIXELS = 2 ** 25;

/** Where red, green and blue are among a pixel's bytes. */
const COLOURS: Readonly<Record<string, readonly [bytes: number, red: number, green: number, blue: number]>> =
  {
    rgb8: [3, 0, 1, 2],
    bgr8: [3, 2, 1, 0],
    "8UC3": [3, 2, 1, 0],
    rgba8: [4, 0, 1, 2],
    bgra8: [4, 2, 1, 0],
    "8UC4": [4, 2, 1, 0],
    mono8: [1, 0, 0, 0],
    "8UC1": [1, 0, 0, 0],
  };
/** Where the first brightness is among the four bytes of two pixels. The colour differences lie between. */
const YUV: Readonly<Record<string, number>> = { yuv422: 1, uyvy: 1, yuv422_yuy2: 0, yuyv: 0 };
const DEPTH_BYTES: Readonly<Record<string, number>> = { mono16: 2, "16UC1": 2, "32FC1": 4 };

/** Writes the pixel whose bytes start at `from`, in column `x`, to `rgba` at `to`. */
type Painter = (rgba: Uint8ClampedArray, to: number, from: number, x: number) => void;

function yuvPainter(data: Uint8Array, brightnessAt: number): Painter {
  return (rgba, to, from, x) => {
    const pair = from - 2 * (x % 2);
    const y = 1.164 * ((data[from + brightnessAt] ?? 0) - 16);
    const [u, v] = [(data[pair + 1 - brightnessAt] ?? 0) - 128, (data[pair + 3 - brightnessAt] ?? 128) - 128];
    rgba[to] = y + 1.596 * v;
    rgba[to + 1] = y - 0.392 * u - 0.813 * v;
    rgba[to + 2] = y + 2.017 * u;
  };
}

/** Depths have no agreed range, so the greatest in the picture is white. */
function depthPainter({ data, width, height, step, is_bigendian }: Image, bytes: number): Painter {
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const read = (at: number): number =>
    bytes === 2 ? view.getUint16(at, !is_bigendian) : view.getFloat32(at, !is_bigendian);
  let greatest = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const value = read(y * step + x * bytes);
      if (value > greatest && Number.isFinite(value)) greatest = value;
    }
  }
  return (rgba, to, from) => void rgba.fill((255 * read(from)) / greatest, to, to + 3);
}

function formatOf(image: Image): { readonly bytes: number; painter(): Painter } {
  const { data } = image;
  const encoding = /^bayer_\w+8$/.test(image.encoding) ? "mono8" : image.encoding;
  const own = <Entry>(table: Readonly<Record<string, Entry>>): Entry | undefined =>
    Object.hasOwn(table, encoding) ? table[encoding] : undefined;
  const [colours, brightnessAt, depthBytes] = [own(COLOURS), own(YUV), own(DEPTH_BYTES)];
  if (brightnessAt !== undefined) return { bytes: 2, painter: () => yuvPainter(data, brightnessAt) };
  if (depthBytes) return { bytes: depthBytes, painter: () => depthPainter(image, depthBytes) };
  if (!colours) throw new Error(`the encoding ${JSON.stringify(encoding)} cannot be shown`);
  const [bytes, red, green, blue] = colours;
  return {
    bytes,
    painter: () => (rgba, to, from) => {
      rgba[to] = data[from + red] ?? 0;
      rgba[to + 1] = data[from + green] ?? 0;
      rgba[to + 2] = data[from + blue] ?? 0;
    },
  };
}

/** Opaque pixels, row by row. Throws, with the cause, for an image that cannot be shown. */
export function toRgba(image: Image): Uint8ClampedArray<ArrayBuffer> {
  const { width, height, step, data } = image;
  const { bytes, painter } = formatOf(image);
  if (width * height === 0 || width * height > MAX_PIXELS)
    throw new Error(`it is ${width} by ${height} pixels`);
  if (step < width * bytes || data.length < (height - 1) * step + width * bytes)
    throw new Error(`its ${data.length} bytes in rows of ${step} do not hold ${width} by ${height} pixels`);
  const paint = painter();
  const rgba = new Uint8ClampedArray(4 * width * height).fill(255);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) paint(rgba, 4 * (y * width + x), y * step + x * bytes, x);
  return rgba;
}
