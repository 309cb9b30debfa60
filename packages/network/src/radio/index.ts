export { type About, askAbout, serveAbout } from "./about.ts";
export { describeOffset, describePeer } from "./describe.ts";
export { type Neighbour, neighbours } from "./neighbours.ts";
export { describeNoRouter, openRouter } from "./open.ts";
export { type Peer, type Survey, Surveyor } from "./survey.ts";
