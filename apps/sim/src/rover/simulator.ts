import {
  PANTILT_LINE_MS,
  type ProbeRequest,
  Rover,
  type RoverOptions,
  type SimAddresses,
} from "@bogie/sim/rover";
import { DevicePort } from "../device-port.ts";
import { ProbePort } from "./probe-port.ts";

/** At rest the pan-tilt board's lines are all alike, and sending them ten at a time saves most of the idle CPU. */
const RESTING_BATCH_MS = 100;
/** Lines that fell due longer ago, while this process was frozen, are never sent. */
const MAX_BACKLOG_MS = 500;

export interface SimulatorOptions extends RoverOptions {
  /** Loopback ports. The default, 0, picks a free one. */
  readonly canPort?: number;
  readonly pantiltPort?: number;
  readonly probePort?: number;
}

export interface Simulator {
  readonly addresses: SimAddresses;
  close(): void;
}

/** Runs the rover model in real time behind three loopback ports. */
export async function startSimulator(options: SimulatorOptions = {}): Promise<Simulator> {
  const startedMs = performance.now();
  const now = () => performance.now() - startedMs;
  const rover = new Rover((text) => links.can.write(text), options);
  let busTimer: NodeJS.Timeout | undefined;

  // The model catches up whenever it is looked at, so a timer is needed only for replies that fall due.
  function runBus(): void {
    rover.advanceTo(now());
    clearTimeout(busTimer);
    if (rover.nextEventMs < Infinity) busTimer = setTimeout(runBus, Math.ceil(rover.nextEventMs - now()));
  }

  const links = {
    can: new DevicePort("can", options.canPort ?? 0, (text) => {
      rover.advanceTo(now());
      links.can.write(rover.adapter.write(text));
      runBus();
    }),
    pantilt: new DevicePort("pantilt", options.pantiltPort ?? 0, (text) => rover.pantilt.write(text)),
  };

  let lineMs = 0;
  let telemetryTimer = setTimeout(sendTelemetry);

  function sendTelemetry(): void {
    const nowMs = now();
    let lines = "";
    lineMs = Math.max(lineMs, nowMs - MAX_BACKLOG_MS);
    for (; lineMs <= nowMs; lineMs += PANTILT_LINE_MS) {
      rover.advanceTo(lineMs);
      if (links.pantilt.connected) lines += rover.telemetry();
    }
    links.pantilt.write(lines);
    const moving = links.pantilt.connected && rover.state().wheels.some(({ rpm }) => rpm !== 0);
    telemetryTimer = setTimeout(sendTelemetry, moving ? PANTILT_LINE_MS : RESTING_BATCH_MS);
  }

  async function handle(request: ProbeRequest): Promise<unknown> {
    rover.advanceTo(now());
    const esc = "wheel" in request ? rover.wheels.find(({ name }) => name === request.wheel)?.esc : undefined;
    switch (request.op) {
      case "frames":
        return rover.frames(request.since);
      case "fault":
        esc?.raiseFault(request.bits, request.lasting);
        break;
      case "endFault":
        esc?.motor.endFault();
        break;
      case "unplug":
        links[request.link].unplug();
        if (request.link === "can") rover.adapter.reset();
        break;
      case "plug":
        await links[request.link].plug();
        break;
      case "stall":
      case "resume":
        links[request.link].setStalled(request.op === "stall");
        break;
      case "gps":
        rover.pantilt.hasFix = request.fix;
        break;
      case "garbage":
        links[request.link].write(request.text);
        break;
    }
    return { ...rover.state(), droppedWrites: { can: links.can.dropped, pantilt: links.pantilt.dropped } };
  }

  const probe = new ProbePort(handle);

  function close(): void {
    clearTimeout(busTimer);
    clearTimeout(telemetryTimer);
    links.can.unplug();
    links.pantilt.unplug();
    probe.close();
  }

  try {
    const addresses = {
      can: await links.can.plug(),
      pantilt: await links.pantilt.plug(),
      probe: await probe.listen(options.probePort ?? 0),
    };
    return { addresses, close };
  } catch (error) {
    close();
    throw error;
  }
}
