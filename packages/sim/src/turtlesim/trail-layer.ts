import { clamp, type PlanarPose } from "@bogie/geometry";
import { PIXELS, PIXELS_PER_UNIT, type Stroke } from "./turtle.ts";

const WHITE = 255;

/** The first and last pixel, on one axis, that a pen of this radius can touch along a line. */
function pixelRange(start: number, length: number, radius: number): [first: number, last: number] {
  return [
    Math.max(0, Math.ceil(start + Math.min(length, 0) - radius)),
    Math.min(PIXELS - 1, start + Math.max(length, 0) + radius),
  ];
}

/** The pixels that the pens have drawn, for the turtles' colour sensors. */
export class TrailLayer {
  readonly #pixels = new Uint8Array(PIXELS * PIXELS * 3).fill(WHITE);

  clear(): void {
    this.#pixels.fill(WHITE);
  }

  draw({ from, to, pen }: Stroke): void {
    const startX = from.x * PIXELS_PER_UNIT;
    const startY = from.y * PIXELS_PER_UNIT;
    const dx = to.x * PIXELS_PER_UNIT - startX;
    const dy = to.y * PIXELS_PER_UNIT - startY;
    // At least half a pixel's diagonal, so that the thinnest pen covers the pixel under the turtle.
    const radius = Math.max(pen.width / 2, Math.SQRT1_2);
    const [left, right] = pixelRange(startX, dx, radius);
    const [bottom, top] = pixelRange(startY, dy, radius);
    for (let y = bottom; y <= top; y++) {
      for (let x = left; x <= right; x++) {
        // The point of the stroke that is nearest to this pixel, from 0 at its start to 1 at its end.
        const along = clamp(((x - startX) * dx + (y - startY) * dy) / (dx * dx + dy * dy), 0, 1);
        const distance = Math.hypot(x - startX - along * dx, y - startY - along * dy);
        if (distance <= radius) this.#pixels.set([pen.r, pen.g, pen.b], 3 * (y * PIXELS + x));
      }
    }
  }

  colourAt(pose: PlanarPose): { r: number; g: number; b: number } {
    const toPixel = (units: number): number => clamp(Math.round(units * PIXELS_PER_UNIT), 0, PIXELS - 1);
    const offset = 3 * (toPixel(pose.y) * PIXELS + toPixel(pose.x));
    const [r = WHITE, g = WHITE, b = WHITE] = this.#pixels.subarray(offset, offset + 3);
    return { r, g, b };
  }
}
