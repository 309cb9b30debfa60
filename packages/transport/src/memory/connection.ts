import { keysIntersect } from "../key.ts";
import { checkSize } from "../limits.ts";
import type {
  Handle,
  IncomingQuery,
  Outlet,
  Parcel,
  PutOptions,
  QueryListener,
  QueryOptions,
  Sample,
} from "../port.ts";
import type { Connection } from "../reconnecting.ts";

const DEFAULT_ENCODING = "zenoh/bytes";

interface Route<Target> {
  readonly key: string;
  readonly target: Target;
}

interface Answerer {
  readonly complete: boolean;
  /** `onFinish` is called once, also when the answerer's connection closes. */
  ask(query: Omit<IncomingQuery, "finish">, onFinish: () => void): void;
}

/** What the connections to one in-memory router share. */
export class RoutingTable {
  readonly subscribers: Set<Route<(sample: Sample) => void>> = new Set();
  readonly answerers: Set<Route<Answerer>> = new Set();
  readonly watchers: Set<Route<(token: string, alive: boolean) => void>> = new Set();
  /** How many hold each token. */
  readonly tokens: Map<string, number> = new Map();
}

function matching<Target>(routes: Iterable<Route<Target>>, key: string): Target[] {
  return [...routes].filter((route) => keysIntersect(route.key, key)).map((route) => route.target);
}

function toSample(key: string, parcel: Parcel, encoding: string = DEFAULT_ENCODING): Sample {
  return { key, payload: parcel.payload.slice(), attachment: parcel.attachment?.slice(), encoding };
}

/** Delivers through microtasks and uses no timers, so queries never time out here: callers keep their own time. */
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

  declareOutlet(key: string, options: PutOptions = {}): Outlet {
    return {
      put: (parcel) => {
        for (const deliver of matching(this.#table.subscribers, key))
          deliver(toSample(key, parcel, options.encoding));
        return true;
      },
      close: () => {},
    };
  }

  subscribe(key: string, onSample: (sample: Sample) => void): Handle {
    return this.#route(this.#table.subscribers, key, (sample) => this.#later(() => onSample(sample)));
  }

  query(key: string, options: QueryOptions, listener: QueryListener): void {
    const asked = matching(this.#table.answerers, key).filter(
      ({ complete }) => complete || !options.completeOnly,
    );
    const end = (): void => this.#later(() => listener.onEnd("done"));
    let unfinished = asked.length;
    if (unfinished === 0) end();
    for (const answerer of asked) {
      const query: Omit<IncomingQuery, "finish"> = {
        parameters: options.parameters ?? "",
        payload: options.payload?.slice(),
        attachment: options.attachment?.slice(),
        reply: (replyKey, parcel) => {
          checkSize(parcel);
          if (!options.anyReplyKey && !keysIntersect(replyKey, key)) return;
          const sample = toSample(replyKey, parcel);
          this.#later(() => listener.onReply(sample));
        },
        replyError: (text) => this.#later(() => listener.onError(text)),
      };
      answerer.ask(query, () => --unfinished === 0 && end());
    }
  }

  answer(
    key: string,
    options: { readonly complete: boolean },
    onQuery: (query: IncomingQuery) => void,
  ): Handle {
    return this.#route(this.#table.answerers, key, {
      complete: options.complete,
      ask: (query, onFinish) => {
        const { close: finish } = this.#held(onFinish);
        this.#later(() => onQuery({ ...query, finish }));
      },
    });
  }

  declareToken(key: string): Handle {
    const { tokens, watchers } = this.#table;
    const count = (change: number): void => {
      const holders = (tokens.get(key) ?? 0) + change;
      if (holders > 0) tokens.set(key, holders);
      else tokens.delete(key);
      for (const report of matching(watchers, key)) report(key, holders > 0);
    };
    count(1);
    return this.#held(() => count(-1));
  }

  watchTokens(key: string, onEvent: (token: string, alive: boolean) => void): Handle {
    this.listTokens(key, (token) => onEvent(token, true));
    return this.#route(this.#table.watchers, key, (token, alive) => this.#later(() => onEvent(token, alive)));
  }

  listTokens(key: string, onToken: (token: string) => void): void {
    for (const token of this.#table.tokens.keys())
      if (keysIntersect(token, key)) this.#later(() => onToken(token));
  }

  async flush(): Promise<boolean> {
    return this.#open;
  }

  async close(): Promise<void> {
    this.#open = false;
    for (const release of this.#releases) release();
    this.#releases.clear();
  }

  #later(deliver: () => void): void {
    queueMicrotask(() => this.#open && deliver());
  }

  #route<Target>(routes: Set<Route<Target>>, key: string, target: Target): Handle {
    const route = { key, target };
    routes.add(route);
    return this.#held(() => routes.delete(route));
  }

  #held(release: () => void): Handle {
    this.#releases.add(release);
    return { close: () => this.#releases.delete(release) && release() };
  }
}
