import type { Graph, MessageType, Node, QosOptions } from "@bogie/core";
import { useEffect, useMemo, useReducer, useRef, useState } from "preact/hooks";
import { messageOf } from "./format.ts";
import { Latest } from "./latest.ts";

export interface Owned {
  destroy(): void;
}

/** Gives the function that renders again. */
export function useRedraw(): () => void {
  const [, redraw] = useReducer((before: number) => before + 1, 0);
  return () => redraw(undefined);
}

/** Renders again at this pace, and gives the count of beats. */
export function useBeat(periodMs: number): number {
  const [count, beat] = useReducer((before: number) => before + 1, 0);
  useEffect(() => {
    const timer = setInterval(() => document.hidden || beat(undefined), periodMs);
    return () => clearInterval(timer);
  }, [periodMs]);
  return count;
}

/** Something that lives until `keys` change or the component goes. */
export function useOwned<Thing extends Owned | undefined>(
  make: () => Thing,
  keys: readonly unknown[],
): Thing {
  const current = useRef<Thing | undefined>(undefined);
  useEffect(() => () => current.current?.destroy(), []);
  return useMemo(() => {
    current.current?.destroy();
    const made = make();
    current.current = made;
    return made;
  }, keys);
}

/** Something that needs an element. It is there from the second render on. */
export function useMounted<Host extends Element, Thing extends Owned>(
  make: (host: Host) => Thing,
): [attach: (host: Host | null) => void, thing: Thing | undefined] {
  const [host, attach] = useState<Host | null>(null);
  return [attach, useOwned(() => (host ? make(host) : undefined), [host])];
}

export function useLatest<Value>(
  node: Node,
  type: MessageType<Value>,
  topic: string,
  qos: QosOptions = {},
): Latest<Value> {
  return useOwned(() => {
    const latest = new Latest<Value>();
    const subscription = node.createSubscription(type, topic, latest.set, { depth: 1, ...qos });
    return { latest, destroy: () => subscription.destroy() };
  }, [node, type, topic]).latest;
}

const GRAPH_SETTLE_MS = 200;

/** What `read` makes of the graph, worked out again soon after a change of its topics or channels. */
export function useGraph<Value>(graph: Graph, read: () => Value, keys: readonly unknown[] = []): Value {
  const [version, advance] = useReducer((before: number) => before + 1, 0);
  useOwned(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const settle = (): void => {
      timer = undefined;
      advance(undefined);
    };
    const watches = [graph, graph.channels].map((each) =>
      each.onChange(() => (timer ??= setTimeout(settle, GRAPH_SETTLE_MS))),
    );
    return {
      destroy() {
        clearTimeout(timer);
        for (const watch of watches) watch.close();
      },
    };
  }, [graph]);
  return useMemo(read, [version, ...keys]);
}

export interface Task<Result> {
  readonly isBusy: boolean;
  readonly result?: Result;
  readonly problem?: string;
  run(work: () => Promise<Result>): void;
}

/** The state of the last piece of work that was asked for. */
export function useTask<Result>(): Task<Result> {
  const [state, setState] = useState<Omit<Task<Result>, "run">>({ isBusy: false });
  const last = useRef(0);
  const run = async (work: () => Promise<Result>): Promise<void> => {
    const turn = ++last.current;
    setState({ isBusy: true });
    try {
      const result = await work();
      if (turn === last.current) setState({ isBusy: false, result });
    } catch (error) {
      if (turn === last.current) setState({ isBusy: false, problem: messageOf(error) });
    }
  };
  return { ...state, run: (work) => void run(work) };
}
