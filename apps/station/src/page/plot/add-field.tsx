import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useGraph, useOwned, useTask } from "../hooks.ts";
import { Latest } from "../latest.ts";
import type { Station } from "../station.ts";
import { Follower, isHidden, published } from "../topics.ts";
import { Choice, Form, Problem } from "../ui.tsx";
import type { Collection } from "./collection.ts";
import { numericPaths, readerOf } from "./fields.ts";

export function AddField({
  station,
  collection,
}: {
  readonly station: Station;
  readonly collection: Collection;
}): VNode {
  const topics = useGraph(station.graph, () =>
    published(station.graph).filter(({ name }) => !isHidden(name)),
  );
  const [topic, setTopic] = useState("");
  const source = topics.find(({ name }) => name === topic);
  // One message shows which fields there are.
  const sampling = useOwned(() => {
    if (!source) return undefined;
    const sample = new Latest<{ readonly message: unknown; readonly paths: readonly string[] }>();
    const follower: Follower = new Follower(station, source, (decode) => {
      const message = decode();
      sample.set({ message, paths: numericPaths(message) });
      follower.destroy();
    });
    return { sample, follower, destroy: () => follower.destroy() };
  }, [source?.name, source?.typeHash]);
  const sample = sampling?.sample.value;
  const adding = useTask<void>();
  const add = (path: string): void =>
    adding.run(async () => {
      if (sample && readerOf(path)(sample.message) === undefined)
        throw new Error(`${topic} has no number at “${path}”.`);
      if (source) collection.add(station, source, path);
    });
  return (
    <>
      <Choice
        label="Topic"
        value={topic}
        options={topics.map(({ name }) => name)}
        none="Choose a topic"
        onChange={setTopic}
      />
      {sample && sample.paths.length > 0 && (
        <Choice label="Field" value="" options={sample.paths} none="Choose a field to add" onChange={add} />
      )}
      {source && !sample && <p class="quiet">No message yet, so its fields are not known.</p>}
      {source && (
        <Form onSubmit={(field) => add(field("path").trim())}>
          <input
            name="path"
            aria-label="Path of a field"
            placeholder="Or type one, as ranges[90]"
            spellcheck={false}
          />
          <button type="submit">Add</button>
        </Form>
      )}
      <Problem>{adding.problem ?? sampling?.follower.problem}</Problem>
    </>
  );
}
