// What the station draws of a turtlesim. Finished pieces of trail are sent once, and the open one with the turtles.
import { type ChannelType, defineChannel, schema } from "@bogie/core/channels";

export const PICTURE_CHANNEL = "_turtlesim_picture";
export const TRAIL_CHANNEL = "_turtlesim_trail";
export const LINES_PER_PIECE = 256;
/** How many pieces a page that joins late is given. */
export const KEPT_PIECES = 400;

export interface TrailPiece {
  /** Changes whenever the trails are erased. */
  readonly sheet: string;
  /** Each is x and y of both ends, then the pen's r, g, b and width. */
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
