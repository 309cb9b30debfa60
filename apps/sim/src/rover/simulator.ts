import { Alarm } from "@bogie/core/alarm";
import {
  PANTILT_LINE_MS,
  type ProbeRequest,
  Rover,
  type RoverOptions,
  type SimAddresses,
} from "@bogie/sim/rover";
import { DevicePort } from "../device-port.ts";
import { ProbePort } from "./probe-port.ts";

/** While the rover is at rest, the pan-tilt board's lines are sent in batches. That saves most of the idle CPU. */
const RESTING_BATCH_MS = 100;
/** If this process was frozen, lines that were due longer ago than this are dropped. */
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
  const elapsedMs = (): number => performance.now() - startedMs;
  const rover = new Rover((text) => links.can.write(text), options);
  const busAlarm = new Alarm(runBus);

  // The model is advanced before each use, so the alarm is needed only for frames that it sends by itself.
  function runBus(): void {
    rover.advanceTo(elapsedMs());
    busAlarm.set(startedMs + rover.nextEventMs);
  }

  const links = {
    can: new DevicePort("can", options.canPort ?? 0, (text) => {
      rover.advanceTo(elapsedMs());
      links.can.write(rover.adapter.write(text));
      runBus();
    }),
    pantilt: new DevicePort("pantilt", options.pantiltPort ?? 0, (text) => rover.pantilt.write(text)),
  };

  let nextLineMs = 0;
  const telemetryAlarm = new Alarm(sendTelemetry);
  telemetryAlarm.set(startedMs);

  function sendTelemetry(): void {
    const nowMs = elapsedMs();
    let lines = "";
    nextLineMs = Math.max(nextLineMs, nowMs - MAX_BACKLOG_MS);
    for (; nextLineMs <= nowMs; nextLineMs += PANTILT_LINE_MS) {
      rover.advanceTo(nextLineMs);
      if (links.pantilt.connected) lines += rover.telemetry();
    }
    links.pantilt.write(lines);
    const isMoving = links.pantilt.connected && rover.state().wheels.some(({ rpm }) => rpm !== 0);
    const pauseMs = isMoving ? PANTILT_LINE_MS : RESTING_BATCH_MS;
    telemetryAlarm.set(startedMs + nowMs + pauseMs);
  }

  /** Every request but `frames` is answered with the state that follows it. */
  async function answerProbe(request: ProbeRequest): Promise<unknown> {
    rover.advanceTo(elapsedMs());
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
    return {
      ...rover.state(),
      droppedWrites: { can: links.can.droppedWrites, pantilt: links.pantilt.droppedWrites },
    };
  }

  const probe = new ProbePort(answerProbe);

  function close(): void {
    busAlarm.destroy();
    telemetryAlarm.destroy();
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
