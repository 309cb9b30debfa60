/** Environment variables, passed in so that this package also runs in a browser. */
export type Environment = Readonly<Record<string, string | undefined>>;
