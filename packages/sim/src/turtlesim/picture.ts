// The channels from which the station draws a turtlesim. The trails are split into pieces. Each full piece is sent
// once, and the piece that is still growing is sent with every picture of the turtles.
import { type ChannelType, defineChannel, schema } from "@bogie/core/channels";

export const PICTURE_CHANNEL = "_turtlesim_picture";
export const TRAIL_CHANNEL = "_turtlesim_trail";
export const LINES_PER_PIECE = 256;
/** How many past pieces are kept for a page that joins late. */
export const KEPT_PIECES = 400;

export interface TrailPiece {
  /** Identifies the drawing. It changes whenever the trails are erased. */
  readonly sheet: string;
  /** Each line is the x and y of its start and of its end, and then the pen's r, g, b and width. */
  readonly lines: readonly (readonly number[])[];
}

export interface TurtlePicture extends TrailPiece {
  readonly background: readonly number[];
  readonly turtles: readonly {
    readonly name: string;
    readonly x: number;
    readonly y: number;
    readonly theta: number;
  }[];
}

const { array, number, object, string } = schema;
const PIECE = { sheet: string, lines: array(array(number)) };

export const TrailPiece: ChannelType<TrailPiece> = defineChannel("bogie/TurtleTrail", object(PIECE));

export const TurtlePicture: ChannelType<TurtlePicture> = defineChannel(
  "bogie/TurtlePicture",
  object({
    ...PIECE,
    background: array(number),
    turtles: array(object({ name: string, x: number, y: number, theta: number })),
  }),
);
