/** An attribute's value as it was written in the file. */
export interface RawValue {
  readonly text: string;
  /** "plain" is unquoted YAML, whose type follows from its spelling. "quoted" is always a string. */
  readonly style: "xml" | "plain" | "quoted";
}

/** One tag of a launch file, whichever format it came in. */
export interface Element {
  readonly tag: string;
  readonly attributes: ReadonlyMap<string, RawValue | RawValue[]>;
  readonly children: readonly Element[];
  /** The file and the line. */
  readonly place: string;
}

/** How deeply the elements of a file may nest. */
export const MAX_DEPTH = 64;
