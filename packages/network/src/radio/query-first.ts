import type { Transport } from "@bogie/transport";

/** How long a router has to answer. */
export const QUERY_TIMEOUT_MS = 2000;

/** Queries `key`, and resolves to the first reply that `read` can decode. Undefined if there is none in time. */
export function queryFirst<T>(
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
            // The reply is from another program, or from a version that we cannot read. Ignore it.
          }
        },
        onError() {},
        onEnd: () => end(),
      },
    );
  });
}
