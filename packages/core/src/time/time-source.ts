import type { Handle } from "@bogie/transport";

/** A monotonic count of milliseconds, with one-shot alarms. */
export interface Timeline {
  nowMs(): number;
  /** Calls back once at `deadlineMs`. It never fires early, and never before `at` has returned. */
  at(deadlineMs: number, callback: () => void): Handle;
}

/** A context's source of time. Its `nowMs` and `at` use the steady clock. */
export interface TimeSource extends Timeline {
  /** Nanoseconds since the Unix epoch. */
  systemNs(): bigint;
  /** Runs `callback` in a later turn of the event loop, after the socket input that is waiting has been read. */
  defer(callback: () => void): void;
}

/** `setTimeout` fires at once if it is given more than this. */
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;
const STEP_TOLERANCE_MS = 2;

let originMs = performance.timeOrigin;

/**
 * The system time, to the microsecond. `Date` has only milliseconds, and `performance` does not notice when the
 * system clock is set. So use `performance`, and correct its origin whenever it disagrees with `Date`.
 */
function systemNs(): bigint {
  const elapsedMs = performance.now();
  // `Date.now()` rounds down, so the middle of its millisecond is the best estimate.
  const coarseMs = Date.now() + 0.5;
  if (Math.abs(originMs + elapsedMs - coarseMs) > STEP_TOLERANCE_MS) originMs = coarseMs - performance.now();
  return BigInt(Math.floor((originMs + elapsedMs) * 1000)) * 1000n;
}

function at(deadlineMs: number, callback: () => void): Handle {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const arm = (): void => {
    const delayMs = Math.min(Math.max(Math.ceil(deadlineMs - performance.now()), 0), LONGEST_TIMEOUT_MS);
    timer = setTimeout(() => {
      // A timer can fire slightly early, and a very long delay takes several timers.
      if (performance.now() < deadlineMs) arm();
      else callback();
    }, delayMs);
  };
  if (deadlineMs !== Number.POSITIVE_INFINITY) arm();
  return { close: () => clearTimeout(timer) };
}

function defer(callback: () => void): void {
  if (typeof setImmediate === "function") {
    setImmediate(callback);
    return;
  }
  // Browsers slow `setTimeout` down, to once a second in a hidden tab.
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    callback();
  };
  port2.postMessage(undefined);
}

export const REAL_TIME: TimeSource = { nowMs: () => performance.now(), at, systemNs, defer };
