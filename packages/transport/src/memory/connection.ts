import { keysIntersect } from "../key.ts";
import { checkSize } from "../limits.ts";
import type {
  Handle,
  IncomingQuery,
  OutgoingSample,
  PutOptions,
  QueryListener,
  QueryOptions,
  Sample,
  ZenohPublisher,
} from "../port.ts";
import type { Connection } from "../reconnecting.ts";

const DEFAULT_ENCODING = "zenoh/bytes";

interface Route<Target> {
  readonly key: string;
  readonly target: Target;
}

interface Queryable {
  readonly complete: boolean;
  /** `onFinish` is called once, also when the queryable's connection closes. */
  handleQuery(query: Omit<IncomingQuery, "finish">, onFinish: () => void): void;
}

/** What the connections to one in-memory router share. */
export class RoutingTable {
  readonly subscribers: Set<Route<(sample: Sample) => void>> = new Set();
  readonly queryables: Set<Route<Queryable>> = new Set();
  readonly watchers: Set<Route<(token: string, alive: boolean) => void>> = new Set();
  /** How many times each token is declared. */
  readonly tokens: Map<string, number> = new Map();
}

function matching<Target>(routes: Iterable<Route<Target>>, key: string): Target[] {
  return [...routes].filter((route) => keysIntersect(route.key, key)).map((route) => route.target);
}

function toSample(key: string, outgoing: OutgoingSample, encoding: string = DEFAULT_ENCODING): Sample {
  return { key, payload: outgoing.payload.slice(), attachment: outgoing.attachment?.slice(), encoding };
}

/**
 * Delivers through microtasks and uses no timers. Queries therefore never time out: callers must set their own
 * timer.
 */
export class MemoryConnection implements Connection {
  readonly #table: RoutingTable;
  readonly #releases = new Set<() => void>();
  #open = true;

  constructor(table: RoutingTable) {
    this.#table = table;
  }

  stampTime(): bigint {
    return BigInt(Date.now()) * 1_000_000n;
  }

  declareOutlet(key: string, options: PutOptions = {}): ZenohPublisher {
    return {
      put: (outgoing) => {
        for (const deliver of matching(this.#table.subscribers, key))
          deliver(toSample(key, outgoing, options.encoding));
        return true;
      },
      close: () => {},
    };
  }

  subscribe(key: string, onSample: (sample: Sample) => void): Handle {
    return this.#addRoute(this.#table.subscribers, key, (sample) =>
      this.#deliverLater(() => onSample(sample)),
    );
  }

  query(key: string, options: QueryOptions, listener: QueryListener): void {
    const queryables = matching(this.#table.queryables, key).filter(
      ({ complete }) => complete || !options.completeOnly,
    );
    const end = (): void => this.#deliverLater(() => listener.onEnd("done"));
    let unfinished = queryables.length;
    if (unfinished === 0) end();
    for (const queryable of queryables) {
      const query: Omit<IncomingQuery, "finish"> = {
        parameters: options.parameters ?? "",
        payload: options.payload?.slice(),
        attachment: options.attachment?.slice(),
        reply: (replyKey, outgoing) => {
          checkSize(outgoing);
          if (!options.anyReplyKey && !keysIntersect(replyKey, key)) return;
          const sample = toSample(replyKey, outgoing);
          this.#deliverLater(() => listener.onReply(sample));
        },
        replyError: (text) => this.#deliverLater(() => listener.onError(text)),
      };
      queryable.handleQuery(query, () => {
        unfinished--;
        if (unfinished === 0) end();
      });
    }
  }

  answer(
    key: string,
    options: { readonly complete: boolean },
    onQuery: (query: IncomingQuery) => void,
  ): Handle {
    return this.#addRoute(this.#table.queryables, key, {
      complete: options.complete,
      handleQuery: (query, onFinish) => {
        const { close: finish } = this.#releaseOnClose(onFinish);
        this.#deliverLater(() => onQuery({ ...query, finish }));
      },
    });
  }

  declareToken(key: string): Handle {
    const { tokens, watchers } = this.#table;
    const changeHolders = (change: number): void => {
      const holders = (tokens.get(key) ?? 0) + change;
      if (holders > 0) tokens.set(key, holders);
      else tokens.delete(key);
      for (const report of matching(watchers, key)) report(key, holders > 0);
    };
    changeHolders(1);
    return this.#releaseOnClose(() => changeHolders(-1));
  }

  watchTokens(key: string, onEvent: (token: string, alive: boolean) => void): Handle {
    this.listTokens(key, (token) => onEvent(token, true));
    return this.#addRoute(this.#table.watchers, key, (token, alive) =>
      this.#deliverLater(() => onEvent(token, alive)),
    );
  }

  listTokens(key: string, onToken: (token: string) => void): void {
    for (const token of this.#table.tokens.keys())
      if (keysIntersect(token, key)) this.#deliverLater(() => onToken(token));
  }

  async flush(): Promise<boolean> {
    return this.#open;
  }

  async close(): Promise<void> {
    this.#open = false;
    for (const release of this.#releases) release();
    this.#releases.clear();
  }

  #deliverLater(deliver: () => void): void {
    queueMicrotask(() => {
      if (this.#open) deliver();
    });
  }

  #addRoute<Target>(routes: Set<Route<Target>>, key: string, target: Target): Handle {
    const route = { key, target };
    routes.add(route);
    return this.#releaseOnClose(() => routes.delete(route));
  }

  /** Calls `release` once, when the returned handle or this connection is closed. */
  #releaseOnClose(release: () => void): Handle {
    this.#releases.add(release);
    return {
      close: () => {
        if (this.#releases.delete(release)) release();
      },
    };
  }
}
