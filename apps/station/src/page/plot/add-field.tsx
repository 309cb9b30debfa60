import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useGraph, useResource, useTask } from "../hooks.ts";
import { Latest } from "../latest.ts";
import type { Station } from "../station.ts";
import { DynamicSubscription, isHidden, publishedTopics } from "../topics.ts";
import { Form, Problem, Select } from "../ui.tsx";
import { numericPaths, readerOf } from "./fields.ts";
import type { PlottedFields } from "./plotted-fields.ts";

export function AddField({
  station,
  plottedFields,
}: {
  readonly station: Station;
  readonly plottedFields: PlottedFields;
}): VNode {
  const topics = useGraph(station.graph, () =>
    publishedTopics(station.graph).filter(({ name }) => !isHidden(name)),
  );
  const [topic, setTopic] = useState("");
  const source = topics.find(({ name }) => name === topic);
  // Receive one message from the topic, to learn which numeric fields it has.
  const sampling = useResource(() => {
    if (!source) return undefined;
    const sample = new Latest<{ readonly message: unknown; readonly paths: readonly string[] }>();
    const subscription: DynamicSubscription = new DynamicSubscription(station, source, (decode) => {
      const message = decode();
      sample.set({ message, paths: numericPaths(message) });
      subscription.destroy();
    });
    return { sample, subscription, destroy: () => subscription.destroy() };
  }, [source?.name, source?.typeHash]);
  const sample = sampling?.sample.value;
  const adding = useTask<void>();
  const add = (path: string): void =>
    adding.run(async () => {
      if (sample && readerOf(path)(sample.message) === undefined)
        throw new Error(`${topic} has no number at “${path}”.`);
      if (source) plottedFields.add(station, source, path);
    });
  return (
    <>
      <Select
        label="Topic"
        value={topic}
        options={topics.map(({ name }) => name)}
        placeholder="Choose a topic"
        onChange={setTopic}
      />
      {sample && sample.paths.length > 0 && (
        <Select
          label="Field"
          value=""
          options={sample.paths}
          placeholder="Choose a field to add"
          onChange={add}
        />
      )}
      {source && !sample && <p class="muted">No message yet, so its fields are not known.</p>}
      {source && (
        <Form onSubmit={(field) => add(field("path").trim())}>
          <input
            name="path"
            aria-label="Path of a field"
            placeholder="Or type one, like ranges[90]"
            spellcheck={false}
          />
          <button type="submit">Add</button>
        </Form>
      )}
      <Problem>{adding.problem ?? sampling?.subscription.problem}</Problem>
    </>
  );
}
