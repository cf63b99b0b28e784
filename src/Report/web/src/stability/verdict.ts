import { hundredths } from "../data/format";
import type { Face, StopeStability } from "../data/types";

/** One measure of a stope and its limit, both in metres. */
interface LimitCheck {
  name: string;
  measured: number;
  allowed: number;
}

export const nameOfFace = (face: Face) => face.name.replace("-", " ");

/** A sentence that names every limit that a stope exceeds, or else the one that it comes nearest to. */
export function describeVerdict(stability: StopeStability): string {
  const checks = listChecks(stability);
  const exceeded = checks.filter((check) => check.measured > check.allowed);
  if (exceeded.length > 0) {
    const count = exceeded.length === 1 ? "a limit" : `${exceeded.length} limits`;
    return `Past ${count}: ${exceeded.map(describeCheck).join("; ")}.`;
  }
  const [nearest] = checks;
  return nearest ? `Within the limits. The nearest: ${describeCheck(nearest)}.` : "No limit is set.";
}

/** A check for each limit that is set, in falling order of the ratio of the measure to its limit. */
function listChecks({ faces, sections, allowedDepth }: StopeStability): LimitCheck[] {
  const checks: LimitCheck[] = [];
  for (const face of faces) {
    if (face.allowedRadius === null) continue;
    const name = `the ${nameOfFace(face)}’s hydraulic radius`;
    checks.push({ name, measured: face.radius, allowed: face.allowedRadius });
  }
  if (allowedDepth !== null) {
    for (const [i, { zone }] of sections.entries()) {
      const name = `the depth of failed rock ${i === 0 ? "across" : "along"} strike`;
      checks.push({ name, measured: zone.failedDepth, allowed: allowedDepth });
    }
  }

  // The ratios are cross-multiplied, which also works for a limit of 0.
  return checks.sort((a, b) => b.measured * a.allowed - a.measured * b.allowed);
}

function describeCheck({ name, measured, allowed }: LimitCheck): string {
  return `${name} is ${hundredths(measured)} m, where ${hundredths(allowed)} m is allowed`;
}
