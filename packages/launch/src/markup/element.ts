/** A value as it was written. `plain` is unquoted YAML, whose spelling gives its type; XML has only `text`. */
export interface Written {
  readonly text: string;
  readonly style: "xml" | "plain" | "quoted";
}

/** One tag of a launch file, whichever format it came in. */
export interface Element {
  readonly tag: string;
  readonly attributes: ReadonlyMap<string, Written | Written[]>;
  readonly children: readonly Element[];
  /** The file and the line. */
  readonly place: string;
}

export const MAX_DEPTH = 64;
