// zenoh-ts alone, with raw bytes and Bogie's socket options. Usage: echo|drive
import { CongestionControl, Session } from "@eclipse-zenoh/zenoh-ts";
import { WebSocket } from "ws";
import { counter, drive, Mailbox } from "./protocol.js";

const socket = new WebSocket(process.env.BOGIE_ROUTER, {
  perMessageDeflate: false,
  generateMask: (mask) => mask.fill(0),
});
await new Promise((resolve) => socket.on("open", resolve));
const session = Session.overLink({
  onmessage: (listener) =>
    socket.on("message", (data) => listener(new Uint8Array(data.buffer, data.byteOffset, data.length))),
  send: (message) => socket.send(message),
  close() {},
});

async function publisher(key, congestionControl = CongestionControl.DROP) {
  const made = await session.declarePublisher(key, { congestionControl });
  return (data) => void made.put(data);
}
const subscribe = (key, onData) =>
  session.declareSubscriber(key, { handler: (sample) => onData(sample.payload().toBytes()) });

if (process.argv[2] === "echo") {
  const ack = await publisher("ack", CongestionControl.BLOCK);
  const count = counter();
  await subscribe("ping", await publisher("pong"));
  await subscribe("flood", (data) => {
    const answer = count(data);
    if (answer) ack(answer);
  });
  const handler = (query) => void Promise.all([query.reply("call", Uint8Array.of(1)), query.finalize()]);
  await session.declareQueryable("call", { complete: true, handler });
  console.log("= ready");
} else {
  const [pongs, acks, replies] = [new Mailbox(), new Mailbox(), new Mailbox()];
  await subscribe("pong", pongs.put);
  await subscribe("ack", acks.put);
  const call = async (payload) => {
    void session.get("call", { payload, handler: replies.put });
    return replies.take();
  };
  await drive({
    ping: await publisher("ping"),
    pongs,
    call,
    send: await publisher("flood", CongestionControl.BLOCK),
    acks,
  });
}
