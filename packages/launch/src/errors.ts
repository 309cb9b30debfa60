import { messageOf } from "@bogie/util/errors";

/** A launch file or a package is wrong. */
export class LaunchError extends Error {
  override readonly name: string = "LaunchError";
  /** The file and, where known, the line. The message begins with it. */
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

/** Runs `work`, and adds `place` to any error from it that does not have a more exact place already. */
export async function withPlace<T>(place: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof LaunchError && error.place ? error : new LaunchError(messageOf(error), place);
  }
}
