// Consistent Overhead Byte Stuffing: each block starts with the distance to the next zero, which is left out.

/** A block of this length is not followed by a zero. */
const FULL_BLOCK = 0xff;

/** The frame, with the zero that ends it. */
export function encodeCobs(data: Uint8Array): Uint8Array {
  const frame = [0];
  let start = 0;
  const endBlock = (): void => {
    frame[start] = frame.length - start;
    start = frame.push(0) - 1;
  };
  for (const byte of data) {
    if (frame.length - start === FULL_BLOCK) endBlock();
    if (byte === 0) endBlock();
    else frame.push(byte);
  }
  endBlock();
  return Uint8Array.from(frame);
}

/** The data of a frame given without its final zero; undefined if a block runs past the end. */
export function decodeCobs(frame: Uint8Array): Uint8Array | undefined {
  const data: number[] = [];
  for (let start = 0; start < frame.length; ) {
    const length = frame[start] ?? 0;
    if (length === 0 || start + length > frame.length) return undefined;
    data.push(...frame.subarray(start + 1, start + length));
    start += length;
    if (length < FULL_BLOCK && start < frame.length) data.push(0);
  }
  return Uint8Array.from(data);
}
