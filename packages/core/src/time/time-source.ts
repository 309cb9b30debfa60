import type { Handle } from "@bogie/transport";

/** Milliseconds that never run backwards, and alarms on them. */
export interface Timeline {
  nowMs(): number;
  /** Never fires early, nor before `at` has returned. */
  at(deadlineMs: number, callback: () => void): Handle;
}

/** Everything that a context knows about time. As a timeline, it is the steady clock. */
export interface TimeSource extends Timeline {
  /** Nanoseconds since the Unix epoch. */
  systemNs(): bigint;
  /** Runs `callback` once the input that is already waiting has been read. */
  defer(callback: () => void): void;
}

const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;
const STEP_TOLERANCE_MS = 2;

let originMs = performance.timeOrigin;

/** `Date` has only milliseconds and `performance` ignores a stepped clock, so one steers the other. */
function systemNs(): bigint {
  const elapsedMs = performance.now();
  const coarseMs = Date.now() + 0.5;
  if (Math.abs(originMs + elapsedMs - coarseMs) > STEP_TOLERANCE_MS) originMs = coarseMs - performance.now();
  return BigInt(Math.floor((originMs + elapsedMs) * 1000)) * 1000n;
}

function at(deadlineMs: number, callback: () => void): Handle {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const arm = (): void => {
    const delayMs = Math.min(Math.max(Math.ceil(deadlineMs - performance.now()), 0), LONGEST_TIMEOUT_MS);
    timer = setTimeout(() => (performance.now() < deadlineMs ? arm() : callback()), delayMs);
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
