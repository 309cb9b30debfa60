import { contextLayer, messages, nodeLayer } from "bogie/effect";
import { String as Text } from "bogie/msgs/std_msgs";
import { Console, Effect, Layer, Stream } from "effect";

const program = Stream.runForEach(messages(Text, "chatter"), ({ data }) => Console.log("heard", data));
await Effect.runPromise(Effect.provide(program, Layer.provide(nodeLayer("listener"), contextLayer())));
