// Consistent Overhead Byte Stuffing: the data is cut into blocks at its zeros, which are left out. Each block starts
// with a byte that gives its length, that byte included. A frame is these blocks followed by a zero byte, which is
// therefore the only zero in it.

/** A block of this length is not followed by a zero. */
const FULL_BLOCK = 0xff;

/** Encodes `data` as a frame, including the final zero. */
export function encodeCobs(data: Uint8Array): Uint8Array {
  // Each block begins with a zero, which `endBlock` overwrites with the block's length. The last call of `endBlock`
  // begins a block that is never ended, so its zero stays and ends the frame.
  const frame = [0];
  let start = 0;
  const endBlock = (): void => {
    frame[start] = frame.length - start;
    start = frame.length;
    frame.push(0);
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
  let start = 0;
  while (start < frame.length) {
    const length = frame[start] ?? 0;
    if (length === 0 || start + length > frame.length) return undefined;
    data.push(...frame.subarray(start + 1, start + length));
    start += length;
    if (length < FULL_BLOCK && start < frame.length) data.push(0);
  }
  return Uint8Array.from(data);
}
