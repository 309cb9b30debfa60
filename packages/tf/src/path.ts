// Finds the chain of links between two frames of the tree, and composes their transforms.

import { composeTransforms, identityTransform, invertTransform } from "@bogie/geometry";
import type { Transform } from "@bogie/msgs/geometry_msgs";
import { ConnectivityError, ExtrapolationError, LookupError, quote } from "./errors.ts";
import type { FrameHistory } from "./history.ts";
import type { Sample } from "./sample.ts";

/** By child frame. */
type Links = ReadonlyMap<string, FrameHistory>;

/** A walk from one frame up towards the root. */
interface Walk {
  /** Each frame that was reached, with the number of steps to it. */
  readonly frames: ReadonlyMap<string, number>;
  readonly steps: readonly Sample[];
  /** The frame at which the walk ended. */
  readonly top: string;
  /** Set if the walk ended because the link above `top` has no data at that time. */
  readonly gap: string | undefined;
}

function walkUp(
  links: Links,
  start: string,
  time: bigint | undefined,
  isGoal: (frame: string) => boolean,
): Walk {
  const frames = new Map([[start, 0]]);
  const steps: Sample[] = [];
  let top = start;
  for (let history = links.get(top); history && !isGoal(top); history = links.get(top)) {
    const step = history.at(time);
    if (!step) return { frames, steps, top, gap: history.explainGap(time ?? 0n) };
    if (frames.has(step.parent))
      throw new LookupError(
        `the frames form a loop: ${quote(step.parent)} is both above and below ${quote(top)}`,
      );
    top = step.parent;
    steps.push(step);
    frames.set(top, steps.length);
  }
  return { frames, steps, top, gap: undefined };
}

/** The links from each frame up to their nearest common ancestor. Without a time, it uses the newest samples. */
function findPath(
  links: Links,
  target: string,
  source: string,
  time: bigint | undefined,
): [fromTarget: Sample[], fromSource: Sample[]] {
  const fromSource = walkUp(links, source, time, (frame) => frame === target);
  const fromTarget = walkUp(links, target, time, (frame) => fromSource.frames.has(frame));
  const stepsToAncestor = fromSource.frames.get(fromTarget.top);
  if (stepsToAncestor !== undefined)
    return [[...fromTarget.steps], fromSource.steps.slice(0, stepsToAncestor)];
  const failure = `cannot transform from ${quote(source)} to ${quote(target)}`;
  const gaps = [fromSource.gap, fromTarget.gap].filter((gap) => gap !== undefined);
  if (gaps.length > 0) throw new ExtrapolationError(`${failure}: ${gaps.join("; and ")}`);
  throw new ConnectivityError(
    `${failure}: no link joins their trees, whose roots are ${quote(fromSource.top)} and ${quote(fromTarget.top)}`,
  );
}

/** The latest time for which every dynamic link between the frames has data. Zero if all are static. */
export function latestCommonTime(links: Links, target: string, source: string): bigint {
  const stamps = findPath(links, target, source, undefined)
    .flat()
    .filter(({ child }) => !links.get(child)?.isStatic)
    .map(({ stamp }) => stamp);
  return stamps.sort((a, b) => Number(a - b))[0] ?? 0n;
}

/** The transform that maps points from `source` into `target`. */
export function transformAt(links: Links, target: string, source: string, time: bigint): Transform {
  const toAncestor = (steps: readonly Sample[]): Transform =>
    steps.reduce((below, { transform }) => composeTransforms(transform, below), identityTransform());
  const [fromTarget, fromSource] = findPath(links, target, source, time);
  return composeTransforms(invertTransform(toAncestor(fromTarget)), toAncestor(fromSource));
}
