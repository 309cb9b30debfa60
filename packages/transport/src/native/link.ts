import type { Binding, Session, Setting } from "./binding.ts";
import { type Event, EventReader } from "./events.ts";
import { pack } from "./parcels.ts";

/** Timers and callbacks get their turn after this many batches. */
const BATCHES_PER_TURN = 8;
const CLOSE_TIMEOUT_MS = 2000;
const EXIT_TIMEOUT_MS = 500;
const ALONE_MS = 1000;
/** A peer that is frozen, or listens where we cannot reach it, is not waited for beyond this. */
const MEETING_MS = 1000;
const RETRY_MS = 3;
/** Some peers have no admin space. */
const PEER_TRIES = 30;
const MAX_ID = 0xffffffff;
const ROUTER_GONE = "the router closed the connection";

/** From a router's description of itself. None if it cannot be read. */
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
  /** Someone is at the far end. */
  onReady(): void;
  /** The session is open and alone, and goes on trying. */
  onAlone(): void;
  /** Called at most once, and not after `close`. */
  onLost(reason: string): void;
  onIgnored(setting: string): void;
}

const open = new Set<Session>();

/** What was published just before `process.exit` is still in the binding's queue. */
function closeAtExit(): void {
  for (const session of open) session.close(EXIT_TIMEOUT_MS);
}

/** One session of the binding. It is lost with its last router, so that each router gets a fresh one. */
export class NativeLink {
  readonly session: Session;
  readonly #reader: EventReader;
  readonly #events: LinkEvents;
  /** By the id of a declaration or a request. */
  readonly #listeners = new Map<number, (event: Event) => void>();
  /** The role of each that is linked, by its Zenoh id. */
  readonly #linked = new Map<string, string>();
  #ownId: string | undefined;
  #onLinked: (() => void) | undefined;
  #phase: "alone" | "meeting" | "ready" | "ended" = "alone";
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
    if (open.size === 0) process.on("exit", closeAtExit);
    open.add(this.session);
  }

  /** Gives an id that is not in use. */
  listen(listener: (event: Event) => void): number {
    do this.#lastId = (this.#lastId % MAX_ID) + 1;
    while (this.#listeners.has(this.#lastId));
    this.#listeners.set(this.#lastId, listener);
    return this.#lastId;
  }

  forget(id: number): void {
    this.#listeners.delete(id);
  }

  /** As `listen`, for what ends by itself. */
  request(onEvent: (event: Event) => void, onEnd?: (wasAnswered: boolean) => void): number {
    let wasAnswered = false;
    const id = this.listen((event) => {
      wasAnswered ||= event.kind !== "end";
      if (event.kind !== "end") return onEvent(event);
      this.forget(id);
      onEnd?.(wasAnswered);
    });
    return id;
  }

  /** Whether there was a router to ask. Stays pending if the link is lost meanwhile. */
  flush(asksPeers: boolean): Promise<boolean> {
    return new Promise((resolve) =>
      this.session.flush(
        this.request(() => {}, resolve),
        asksPeers,
      ),
    );
  }

  /** Finds a router's loss before Zenoh tells of it. The first round trip ends with the link, and the second sees that. */
  async checkRouter(): Promise<void> {
    if (this.#router === undefined) return;
    await this.flush(false);
    if (!(await this.flush(false))) this.#lose(ROUTER_GONE);
  }

  /** Waits for what was sent to leave, for as long as that makes progress. */
  async close(): Promise<void> {
    if (this.#phase === "ended") return;
    this.#phase = "ended";
    clearTimeout(this.#timer);
    this.session.close(0);
    let [timer, backlog]: [ReturnType<typeof setInterval> | undefined, number] = [
      undefined,
      this.session.backlog(),
    ];
    await new Promise<void>((resolve) => {
      this.#onClosed = resolve;
      timer = setInterval(() => {
        if (this.session.backlog() >= backlog) resolve();
        backlog = this.session.backlog();
      }, CLOSE_TIMEOUT_MS);
    });
    clearInterval(timer);
    this.session.release();
    open.delete(this.session);
    if (open.size === 0) process.off("exit", closeAtExit);
  }

  readonly #drain = (): void => {
    for (let count = 0; count < BATCHES_PER_TURN; count++)
      if (this.#reader.readBatch(this.#onEvent) === 0) return;
    setImmediate(this.#drain);
  };

  readonly #onEvent = (event: Event): void => {
    const { kind, id, key, text } = event;
    if (kind === "closed") this.#onClosed?.();
    else if (this.#phase === "ended") return;
    // It crossed the undeclaration, and its sender is waiting.
    else if (kind === "query" && !this.#listeners.has(id)) this.session.finish(event.number);
    else if (id !== 0) this.#listeners.get(id)?.(event);
    else if (kind === "warning") this.#events.onIgnored(text);
    else if (kind === "failed") this.#lose(text.replace(/ at \S+\.rs:\d+\.?/g, ""));
    else if (kind === "unlinked") {
      this.#linked.delete(key);
      if (text === "router" && this.#router === undefined) this.#lose(ROUTER_GONE);
    } else {
      if (kind === "linked") this.#linked.set(key, text);
      else {
        this.#ownId = text;
        this.#timer = setTimeout(this.#events.onAlone, ALONE_MS);
      }
      this.#advance();
    }
  };

  get #router(): string | undefined {
    return [...this.#linked].find(([, role]) => role === "router")?.[0];
  }

  #advance(): void {
    const ownId = this.#ownId;
    this.#onLinked?.();
    if (this.#phase !== "alone" || ownId === undefined || this.#linked.size === 0) return;
    this.#phase = "meeting";
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#becomeReady(), MEETING_MS);
    void this.#meet(ownId).then(() => this.#becomeReady());
  }

  /** Waits for the router's other peers, as only they can tell of their own nodes. */
  async #meet(ownId: string): Promise<void> {
    const router = this.#router;
    const listed = router ? peersIn(await this.#describe(router, "router", Number.POSITIVE_INFINITY)) : [];
    // A client is not among them, and links to none.
    const peers = listed.includes(ownId) ? listed.filter((peer) => peer !== ownId) : [];
    while (!peers.every((peer) => this.#linked.has(peer))) {
      await new Promise<void>((resolve) => {
        this.#onLinked = resolve;
      });
    }
    await Promise.all(peers.map((peer) => this.#describe(peer, "peer", PEER_TRIES)));
  }

  /** Asks its admin space. On a new link that is not known at once, so an answer shows that declarations flow. */
  async #describe(zenohId: string, role: string, tries: number): Promise<Uint8Array | undefined> {
    const options = { completeOnly: false, anyReplyKey: false, timeoutMs: MEETING_MS };
    for (let count = 0; count < tries && this.#phase === "meeting"; count++) {
      const answer = await new Promise<Uint8Array | undefined>((resolve) => {
        const id = this.request(
          ({ payload }) => resolve(payload),
          () => resolve(undefined),
        );
        this.session.query(id, `@/${zenohId}/${role}`, options, pack({}));
      });
      if (answer) return answer;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
    return undefined;
  }

  #becomeReady(): void {
    if (this.#phase !== "meeting") return;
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
