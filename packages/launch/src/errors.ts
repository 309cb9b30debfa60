/** A launch file or a package is wrong. The message says what, and where once `at` has been through it. */
export class LaunchError extends Error {
  override readonly name: string = "LaunchError";
  readonly place: string | undefined;

  constructor(message: string, place?: string) {
    super(place ? `${place}: ${message}` : message);
    this.place = place;
  }
}

/** A package, an executable or a file is not on this machine. */
export class NotFoundError extends LaunchError {
  override readonly name: string = "NotFoundError";
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Runs `work`, and gives its error the place in a launch file, unless it has a nearer one. */
export async function at<T>(place: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof LaunchError && error.place ? error : new LaunchError(messageOf(error), place);
  }
}
