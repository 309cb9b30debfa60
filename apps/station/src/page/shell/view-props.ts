import type { Rover } from "../rover.ts";
import type { Station } from "../station.ts";

/** What the shell gives to every view. */
export interface ViewProps {
  readonly station: Station;
  /** Undefined until a rover has been seen on the graph. */
  readonly rover: Rover | undefined;
}
