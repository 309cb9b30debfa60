export { type Bag, type BagInfo, openBag, type ReadOptions, readBagInfo } from "./bag.ts";
export { BagError, type BagErrorCode } from "./errors.ts";
export { type Player, type PlayOptions, playBag } from "./player.ts";
export { type Loss, type Recorder, type RecordOptions, recordBag } from "./recorder.ts";
export { type Recovery, recoverBag } from "./recover.ts";
export type { TopicSelection } from "./selection.ts";
export {
  type BagMessage,
  type BagTopic,
  decodeMessage,
  type TopicDescription,
  typeOfTopic,
} from "./topic.ts";
export { type BagWriter, createBag, type TopicWriter, type WriteOptions } from "./writer.ts";
