import type { Transport } from "@bogie/transport";

/** The first reply that `read` makes sense of. Undefined if there is none in time. */
export function ask<T>(
  transport: Transport,
  key: string,
  timeoutMs: number,
  read: (payload: Uint8Array) => T,
): Promise<T | undefined> {
  return new Promise((resolve) => {
    const end = (answer?: T): void => {
      clearTimeout(timer);
      query.close();
      resolve(answer);
    };
    // A router that has frozen does not report its own timeout.
    const timer = setTimeout(end, timeoutMs);
    const query = transport.query(
      key,
      { timeoutMs },
      {
        onReply({ payload }) {
          try {
            end(read(payload));
          } catch {
            // Not ours, or from a version that we cannot read: as good as silence.
          }
        },
        onError() {},
        onEnd: () => end(),
      },
    );
  });
}
