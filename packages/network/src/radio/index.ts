export { connectToRouter, describeNoRouter } from "./connect.ts";
export { describeOffset, describePeer } from "./format.ts";
export { LinkMeter, type LinkReport, type PeerRouter } from "./link-meter.ts";
export { listNeighbours, type Neighbour } from "./neighbours.ts";
export { queryRouterInfo, type RouterInfo, serveRouterInfo } from "./router-info.ts";
