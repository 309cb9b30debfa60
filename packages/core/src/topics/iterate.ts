import { Scope } from "@bogie/util/scope";
import type { Dispatcher } from "./dispatcher.ts";

const DONE: IteratorReturnResult<undefined> = { done: true, value: undefined };

/**
 * Turns a dispatcher into an async iterator that ends when `owner` closes. An item leaves the queue only when the
 * loop asks for one, so a slow loop gets the newest. `convert` skips an item by returning undefined.
 */
export function iterate<Item, Value>(
  dispatcher: Dispatcher<Item>,
  owner: Scope,
  convert: (item: Item) => { readonly value: Value } | undefined,
): AsyncIterableIterator<Value> {
  const scope = new Scope(owner);
  // The calls of `next` that have no item yet.
  const requests: ((result: IteratorResult<Value>) => void)[] = [];
  // Lets the dispatcher continue. It is paused whenever no call of `next` is waiting.
  let resume: (() => void) | undefined;

  const consume = (item: Item): Promise<void> | undefined => {
    const converted = convert(item);
    if (converted) requests.shift()?.({ done: false, value: converted.value });
    if (requests.length > 0) return undefined;
    return new Promise((resolve) => {
      resume = resolve;
    });
  };
  scope.onClose(() => {
    dispatcher.setConsumer(undefined);
    resume?.();
    for (const request of requests.splice(0)) request(DONE);
  });

  const iterator: AsyncIterableIterator<Value> = {
    next: () =>
      new Promise((resolve) => {
        if (scope.closed) return resolve(DONE);
        requests.push(resolve);
        dispatcher.setConsumer(consume);
        resume?.();
      }),
    return: async () => {
      scope.close();
      return DONE;
    },
    [Symbol.asyncIterator]: () => iterator,
  };
  return iterator;
}
