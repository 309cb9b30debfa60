import type { Graph, MessageType, Node, QosOptions } from "@bogie/core";
import { messageOf } from "@bogie/util/errors";
import { useEffect, useLayoutEffect, useMemo, useReducer, useRef, useState } from "preact/hooks";
import { Latest } from "./latest.ts";

/** Anything that must be cleaned up, such as a subscription. */
export interface Resource {
  destroy(): void;
}

export function destroyAll(resources: readonly Resource[]): void {
  for (const resource of resources) resource.destroy();
}

/** Returns a count, and a function that raises it and so renders the component again. */
function useCounter(): [count: number, increment: () => void] {
  const [count, dispatch] = useReducer((before: number) => before + 1, 0);
  return [count, () => dispatch(undefined)];
}

/** Returns a function that renders the component again. */
export function useRerender(): () => void {
  const [, increment] = useCounter();
  return increment;
}

/** Renders the component again every `periodMs` while the page is visible. Returns the number of ticks so far. */
export function useRenderInterval(periodMs: number): number {
  const [ticks, tick] = useCounter();
  useEffect(() => {
    const timer = setInterval(() => {
      if (!document.hidden) tick();
    }, periodMs);
    return () => clearInterval(timer);
  }, [periodMs]);
  return ticks;
}

/** Creates a resource, replaces it when `dependencies` change, and destroys it when the component unmounts. */
export function useResource<Created extends Resource | undefined>(
  create: () => Created,
  dependencies: readonly unknown[],
): Created {
  const current = useRef<Created | undefined>(undefined);
  useEffect(() => () => current.current?.destroy(), []);
  return useMemo(() => {
    current.current?.destroy();
    const created = create();
    current.current = created;
    return created;
  }, dependencies);
}

/**
 * Creates a resource that needs a DOM element, such as a chart. Give `attach` to that element as its `ref`.
 * The resource is undefined until the element has been mounted.
 */
export function useElementResource<Host extends Element, Created extends Resource>(
  create: (host: Host) => Created,
): [attach: (host: Host | null) => void, resource: Created | undefined] {
  const [host, attach] = useState<Host | null>(null);
  const [resource, setResource] = useState<Created | undefined>(undefined);
  useLayoutEffect(() => {
    const created = host ? create(host) : undefined;
    setResource(created);
    return () => created?.destroy();
  }, [host]);
  return [attach, resource];
}

/** Subscribes to a topic and keeps its newest message. A message does not itself cause a render. */
export function useLatest<Value>(
  node: Node,
  type: MessageType<Value>,
  topic: string,
  qos: QosOptions = {},
): Latest<Value> {
  return useResource(() => {
    const latest = new Latest<Value>();
    const subscription = node.createSubscription(type, topic, latest.set, { depth: 1, ...qos });
    return { latest, destroy: () => subscription.destroy() };
  }, [node, type, topic]).latest;
}

const GRAPH_DEBOUNCE_MS = 200;

/** Returns the result of `read`, and computes it again shortly after the graph's topics or channels change. */
export function useGraph<Value>(
  graph: Graph,
  read: () => Value,
  dependencies: readonly unknown[] = [],
): Value {
  const [version, incrementVersion] = useCounter();
  useResource(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const update = (): void => {
      timer = undefined;
      incrementVersion();
    };
    const scheduleUpdate = (): void => {
      timer ??= setTimeout(update, GRAPH_DEBOUNCE_MS);
    };
    const watches = [graph.onChange(scheduleUpdate), graph.channels.onChange(scheduleUpdate)];
    return {
      destroy() {
        clearTimeout(timer);
        for (const watch of watches) watch.close();
      },
    };
  }, [graph]);
  return useMemo(read, [version, ...dependencies]);
}

export interface Task<Result> {
  readonly isBusy: boolean;
  readonly result?: Result;
  readonly problem?: string;
  run(work: () => Promise<Result>): void;
}

/** Tracks an asynchronous action for display. If `run` is called again, the earlier run's outcome is ignored. */
export function useTask<Result>(): Task<Result> {
  const [state, setState] = useState<Omit<Task<Result>, "run">>({ isBusy: false });
  const latestRun = useRef(0);
  const run = async (work: () => Promise<Result>): Promise<void> => {
    latestRun.current++;
    const thisRun = latestRun.current;
    setState({ isBusy: true });
    try {
      const result = await work();
      if (thisRun === latestRun.current) setState({ isBusy: false, result });
    } catch (error) {
      if (thisRun === latestRun.current) setState({ isBusy: false, problem: messageOf(error) });
    }
  };
  return { ...state, run: (work) => void run(work) };
}
