import { Listeners } from "@bogie/util/listeners";
import { checkKey } from "./key.ts";
import { checkSize } from "./limits.ts";
import type {
  ConnectionState,
  Handle,
  IncomingQuery,
  PutOptions,
  QueryEnd,
  QueryListener,
  QueryOptions,
  Sample,
  Transport,
  ZenohPublisher,
} from "./port.ts";
import { TokenTracker } from "./token-tracker.ts";

/** One session with a router, from its opening to its loss. Nothing declared on it outlives it. */
export interface Connection
  extends Pick<
    Transport,
    "stampTime" | "declareOutlet" | "subscribe" | "answer" | "declareToken" | "flush" | "close"
  > {
  query(key: string, options: QueryOptions, listener: QueryListener): void;
  /** Reports the tokens that exist, and then changes. Events may be repeated or out of order. */
  watchTokens(key: string, onEvent: (token: string, alive: boolean) => void): Handle;
  listTokens(key: string, onToken: (token: string) => void): void;
}

interface Declaration<Live extends Handle> {
  readonly declare: (connection: Connection) => Live;
  /** The declaration on the current connection. Undefined while there is none. */
  live: Live | undefined;
}

/** The base of every transport. It remembers all declarations, and makes them again on each new connection. */
export abstract class ReconnectingTransport implements Transport {
  abstract readonly address: string;
  #connection: Connection | undefined;
  #state: ConnectionState = { connected: false, reason: "not connected yet" };
  readonly #declarations = new Set<Declaration<Handle>>();
  readonly #stateListeners = new Listeners<ConnectionState>();
  readonly #lossListeners = new Listeners<void>();

  get state(): ConnectionState {
    return this.#state;
  }

  onStateChange(listener: (state: ConnectionState) => void): Handle {
    return this.#stateListeners.add(listener);
  }

  stampTime(): bigint {
    return this.#connection?.stampTime() ?? BigInt(Date.now()) * 1_000_000n;
  }

  declareOutlet(key: string, options: PutOptions = {}): ZenohPublisher {
    const declaration = this.#declare(key, (connection) => connection.declareOutlet(key, options));
    return {
      put: (sample) => {
        checkSize(sample);
        return declaration.live?.put(sample) ?? false;
      },
      close: () => this.#undeclare(declaration),
    };
  }

  subscribe(key: string, onSample: (sample: Sample) => void): Handle {
    return this.#keepDeclared(key, (connection, isOpen) =>
      connection.subscribe(key, (sample) => {
        if (isOpen()) onSample(sample);
      }),
    );
  }

  answer(
    key: string,
    options: { readonly complete: boolean },
    onQuery: (query: IncomingQuery) => void,
  ): Handle {
    return this.#keepDeclared(key, (connection, isOpen) =>
      connection.answer(key, options, (query) => {
        if (isOpen()) onQuery(query);
        else query.finish();
      }),
    );
  }

  declareToken(key: string): Handle {
    return this.#keepDeclared(key, (connection) => connection.declareToken(key));
  }

  watchTokens(key: string, onChange: (token: string, alive: boolean) => void): Handle {
    let open = true;
    const tracker: TokenTracker = new TokenTracker(
      (token, alive) => {
        if (open) onChange(token, alive);
      },
      (token) => this.#connection?.listTokens(token, (found) => tracker.announce(found)),
    );
    const watch = this.#keepDeclared(key, (connection) =>
      connection.watchTokens(key, (token, alive) => {
        if (alive) tracker.announce(token);
        else tracker.remove(token);
      }),
    );
    const loss = this.#lossListeners.add(() => tracker.removeAll());
    return {
      close: () => {
        open = false;
        loss.close();
        watch.close();
      },
    };
  }

  query(key: string, options: QueryOptions, listener: QueryListener): Handle {
    checkKey(key);
    checkSize(options);
    let open = true;
    const close = (): void => {
      open = false;
      loss.close();
    };
    const onEnd = (end: QueryEnd): void => {
      if (!open) return;
      close();
      listener.onEnd(end);
    };
    const loss = this.#lossListeners.add(() => onEnd("disconnected"));
    if (this.#connection) {
      this.#connection.query(key, options, {
        onReply: (sample) => {
          if (open) listener.onReply(sample);
        },
        onError: (text) => {
          if (open) listener.onError(text);
        },
        onEnd,
      });
    } else {
      queueMicrotask(() => onEnd("disconnected"));
    }
    return { close };
  }

  flush(): Promise<boolean> {
    const connection = this.#connection;
    if (!connection) return Promise.resolve(false);
    return new Promise((resolve) => {
      const settle = (flushed: boolean): void => {
        loss.close();
        resolve(flushed);
      };
      const loss = this.#lossListeners.add(() => settle(false));
      void connection.flush().then(settle);
    });
  }

  async close(): Promise<void> {
    const connection = this.#connection;
    this.detach("the transport is closed");
    this.#declarations.clear();
    await connection?.close();
  }

  /** A subclass calls this when it has connected. */
  protected attach(connection: Connection): void {
    this.#connection = connection;
    for (const declaration of this.#declarations) declaration.live = declaration.declare(connection);
    this.#state = { connected: true };
    this.#stateListeners.emit(this.#state);
  }

  /** A subclass calls this when it has lost its connection, or failed to make one. */
  protected detach(reason: string): void {
    const wasConnected = this.#connection !== undefined;
    this.#connection = undefined;
    this.#state = { connected: false, reason };
    if (!wasConnected) return;
    for (const declaration of this.#declarations) declaration.live = undefined;
    this.#lossListeners.emit();
    this.#stateListeners.emit(this.#state);
  }

  /** `isOpen` lets a callback ignore the events that were already on their way when the handle was closed. */
  #keepDeclared(key: string, declare: (connection: Connection, isOpen: () => boolean) => Handle): Handle {
    const declaration: Declaration<Handle> = this.#declare(key, (connection) =>
      declare(connection, () => this.#declarations.has(declaration)),
    );
    return { close: () => this.#undeclare(declaration) };
  }

  #declare<Live extends Handle>(key: string, declare: (connection: Connection) => Live): Declaration<Live> {
    checkKey(key);
    const live = this.#connection ? declare(this.#connection) : undefined;
    const declaration = { declare, live };
    this.#declarations.add(declaration);
    return declaration;
  }

  #undeclare(declaration: Declaration<Handle>): void {
    if (this.#declarations.delete(declaration)) declaration.live?.close();
    declaration.live = undefined;
  }
}
