import type { Binding, Session, Setting } from "./binding.ts";
import { type Event, EventReader } from "./events.ts";
import { pack } from "./outgoing.ts";

/** After this many batches of events we yield to the event loop, so that a flood cannot starve timers. */
const BATCHES_PER_TURN = 8;
const CLOSE_TIMEOUT_MS = 2000;
const EXIT_TIMEOUT_MS = 500;
const REPORT_ALONE_AFTER_MS = 1000;
/** A peer that is frozen, or listens where we cannot reach it, is not waited for beyond this. */
const DISCOVERY_TIMEOUT_MS = 1000;
const ADMIN_RETRY_MS = 3;
/** Some peers have no admin space and never answer, so the attempts are limited. */
const PEER_TRIES = 30;
const MAX_ID = 0xffffffff;
/** The id of events that belong to no declaration or request. */
const SESSION_EVENT_ID = 0;
/** Zenoh's errors end in the place where they were raised, which means nothing to a user. */
const RUST_SOURCE_LOCATION = / at \S+\.rs:\d+\.?/g;
const ROUTER_GONE = "the router closed the connection";

/** The ids of the peers in a router's admin-space reply. Empty if the reply cannot be read. */
function peersIn(description: Uint8Array | undefined): string[] {
  try {
    const sessions: { peer: string; whatami: string }[] = JSON.parse(
      new TextDecoder().decode(description),
    ).sessions;
    return sessions.flatMap(({ peer, whatami }) => (whatami === "peer" ? peer : []));
  } catch {
    return [];
  }
}

export interface LinkEvents {
  /** The session is linked to a router or a peer, and can be used. */
  onReady(): void;
  /** The session is open, but nothing has answered yet. It keeps trying. */
  onAlone(): void;
  /** Called at most once, and not after `close`. */
  onLost(reason: string): void;
  /** Zenoh refused this setting. The session runs without it. */
  onIgnored(setting: string): void;
}

const openSessions = new Set<Session>();

/** Sends what was published just before `process.exit`, which would otherwise be lost in the binding's queue. */
function closeAtExit(): void {
  for (const session of openSessions) session.close(EXIT_TIMEOUT_MS);
}

/** One session of the binding. It ends when its last router goes, and the transport then opens a new one. */
export class NativeLink {
  readonly session: Session;
  readonly #reader: EventReader;
  readonly #events: LinkEvents;
  /** By the id of a declaration or a request. */
  readonly #listeners = new Map<number, (event: Event) => void>();
  /** The role ("router", "peer" or "client") of each linked session, by its Zenoh id. */
  readonly #linked = new Map<string, string>();
  #ownId: string | undefined;
  #onLinked: (() => void) | undefined;
  #phase: "alone" | "discovering" | "ready" | "ended" = "alone";
  #timer: ReturnType<typeof setTimeout> | undefined;
  #lastId = 0;
  #onClosed: (() => void) | undefined;

  constructor(
    { Session }: Binding,
    file: string | undefined,
    settings: readonly Setting[],
    events: LinkEvents,
  ) {
    this.#events = events;
    this.session = new Session(file, settings, this.#drain);
    this.#reader = new EventReader(this.session);
    if (openSessions.size === 0) process.on("exit", closeAtExit);
    openSessions.add(this.session);
  }

  /** Registers a listener under an unused id, and returns that id. */
  listen(listener: (event: Event) => void): number {
    do this.#lastId = (this.#lastId % MAX_ID) + 1;
    while (this.#listeners.has(this.#lastId));
    this.#listeners.set(this.#lastId, listener);
    return this.#lastId;
  }

  forget(id: number): void {
    this.#listeners.delete(id);
  }

  /** Like `listen`, for a request. The listener is removed at the request's `end` event. */
  request(onEvent: (event: Event) => void, onEnd?: (wasAnswered: boolean) => void): number {
    let wasAnswered = false;
    const id = this.listen((event) => {
      if (event.kind === "end") {
        this.forget(id);
        onEnd?.(wasAnswered);
      } else {
        wasAnswered = true;
        onEvent(event);
      }
    });
    return id;
  }

  /** Makes a round trip, and resolves to whether a router was linked. Stays pending if the link is lost meanwhile. */
  flush({ asksPeers }: { readonly asksPeers: boolean }): Promise<boolean> {
    return new Promise((resolve) => {
      const id = this.request(() => {}, resolve);
      this.session.flush(id, asksPeers);
    });
  }

  /**
   * Detects a lost router before Zenoh reports it. If the router is gone, the first round trip ends when its link
   * closes, and the second finds no router.
   */
  async checkRouter(): Promise<void> {
    if (this.#routerId === undefined) return;
    await this.flush({ asksPeers: false });
    const hasRouter = await this.flush({ asksPeers: false });
    if (!hasRouter) this.#lose(ROUTER_GONE);
  }

  /** Waits for the send queue to empty, but gives up once it stops shrinking. */
  async close(): Promise<void> {
    if (this.#phase === "ended") return;
    this.#phase = "ended";
    clearTimeout(this.#timer);
    this.session.close(0);
    let timer: ReturnType<typeof setInterval> | undefined;
    let backlog = this.session.backlog();
    await new Promise<void>((resolve) => {
      this.#onClosed = resolve;
      timer = setInterval(() => {
        if (this.session.backlog() >= backlog) resolve();
        backlog = this.session.backlog();
      }, CLOSE_TIMEOUT_MS);
    });
    clearInterval(timer);
    this.session.release();
    openSessions.delete(this.session);
    if (openSessions.size === 0) process.off("exit", closeAtExit);
  }

  readonly #drain = (): void => {
    for (let count = 0; count < BATCHES_PER_TURN; count++)
      if (this.#reader.readBatch(this.#onEvent) === 0) return;
    setImmediate(this.#drain);
  };

  readonly #onEvent = (event: Event): void => {
    const { kind, id } = event;
    if (kind === "closed") {
      this.#onClosed?.();
      return;
    }
    if (this.#phase === "ended") return;
    if (kind === "query" && !this.#listeners.has(id)) {
      // The query was on its way when its queryable was undeclared. End it, or its sender waits for the timeout.
      this.session.finish(event.number);
    } else if (id === SESSION_EVENT_ID) {
      this.#onSessionEvent(event);
    } else {
      this.#listeners.get(id)?.(event);
    }
  };

  #onSessionEvent({ kind, key, text }: Event): void {
    switch (kind) {
      case "warning":
        this.#events.onIgnored(text);
        break;
      case "failed":
        this.#lose(text.replace(RUST_SOURCE_LOCATION, ""));
        break;
      case "unlinked":
        this.#linked.delete(key);
        if (text === "router" && this.#routerId === undefined) this.#lose(ROUTER_GONE);
        break;
      case "linked":
        this.#linked.set(key, text);
        this.#startDiscoveryIfLinked();
        break;
      case "opened":
        this.#ownId = text;
        this.#timer = setTimeout(this.#events.onAlone, REPORT_ALONE_AFTER_MS);
        this.#startDiscoveryIfLinked();
        break;
    }
  }

  get #routerId(): string | undefined {
    return [...this.#linked].find(([, role]) => role === "router")?.[0];
  }

  #startDiscoveryIfLinked(): void {
    const ownId = this.#ownId;
    this.#onLinked?.();
    if (this.#phase !== "alone" || ownId === undefined || this.#linked.size === 0) return;
    this.#phase = "discovering";
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#becomeReady(), DISCOVERY_TIMEOUT_MS);
    void this.#discoverPeers(ownId).then(() => this.#becomeReady());
  }

  /** Waits for links to the router's other peers. A peer's nodes are announced only over a direct link to it. */
  async #discoverPeers(ownId: string): Promise<void> {
    const router = this.#routerId;
    if (!router) return;
    const listed = peersIn(await this.#queryAdminSpace(router, "router", Number.POSITIVE_INFINITY));
    // If the router does not list us as a peer, we are in client mode, and will not link to any peer.
    const peers = listed.includes(ownId) ? listed.filter((peer) => peer !== ownId) : [];
    while (!peers.every((peer) => this.#linked.has(peer))) {
      await new Promise<void>((resolve) => {
        this.#onLinked = resolve;
      });
    }
    await Promise.all(peers.map((peer) => this.#queryAdminSpace(peer, "peer", PEER_TRIES)));
  }

  /**
   * Queries a router's or a peer's admin space until it answers. On a new link the query finds nothing until the
   * far end's declarations have arrived, so an answer also shows that they have.
   */
  async #queryAdminSpace(zenohId: string, role: string, tries: number): Promise<Uint8Array | undefined> {
    const options = { completeOnly: false, anyReplyKey: false, timeoutMs: DISCOVERY_TIMEOUT_MS };
    for (let count = 0; count < tries && this.#phase === "discovering"; count++) {
      const answer = await new Promise<Uint8Array | undefined>((resolve) => {
        const id = this.request(
          ({ payload }) => resolve(payload),
          () => resolve(undefined),
        );
        this.session.query(id, `@/${zenohId}/${role}`, options, pack({}));
      });
      if (answer) return answer;
      await new Promise((resolve) => setTimeout(resolve, ADMIN_RETRY_MS));
    }
    return undefined;
  }

  #becomeReady(): void {
    if (this.#phase !== "discovering") return;
    this.#phase = "ready";
    clearTimeout(this.#timer);
    this.#events.onReady();
  }

  #lose(reason: string): void {
    if (this.#phase === "ended") return;
    void this.close();
    this.#events.onLost(reason);
  }
}
