/** A URDF or xacro file is wrong. */
export class DescriptionError extends Error {
  override readonly name: string = "DescriptionError";

  /** `place` is the file and the line. */
  constructor(message: string, place?: string) {
    super(place ? `${place}: ${message}` : message);
  }
}

/** Throws an error that points at an element's file and line. */
export function failAt({ place }: { readonly place: string }, message: string): never {
  throw new DescriptionError(message, place);
}
