import { decodeMessage, openBag } from "@bogie/bag";

export async function readAll(path) {
  const bag = await openBag(path);
  const messages = [];
  for await (const message of bag.messages()) messages.push(message);
  await bag.close();
  const valuesOf = (name) => messages.filter(({ topic }) => topic.name === name).map(decodeMessage);
  return { ...bag, messages, valuesOf };
}
