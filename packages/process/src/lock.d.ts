export interface LockOptions {
  /** Called once, if another process holds the lock. */
  onWait(holderPid: number): void;
  /** Ends the wait. */
  signal?: AbortSignal;
}

/** Runs `work` while no other process holds the lock kept in `folder`. A holder that dies releases it. */
export function withLock<T>(folder: string, options: LockOptions, work: () => Promise<T>): Promise<T>;
