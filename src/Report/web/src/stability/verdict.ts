import { hundredths } from "../data/format";
import type { Face, StopeStability } from "../data/types";

/** One of a stope's measures, against its limit. Both are metres. */
interface Use {
  name: string;
  measured: number;
  allowed: number;
}

export const faceName = (face: Face) => face.name.replace("-", " ");

/** The limits that apply, from the one that is used most. */
function usesOf({ faces, sections, allowedDepth }: StopeStability): Use[] {
  const radii = faces.flatMap((face) =>
    face.allowedRadius === null
      ? []
      : { name: `the ${faceName(face)}’s hydraulic radius`, measured: face.radius, allowed: face.allowedRadius },
  );
  const depths = sections.flatMap(({ zone }, i) =>
    allowedDepth === null
      ? []
      : {
          name: `the depth of failed rock ${i === 0 ? "across" : "along"} strike`,
          measured: zone.failedDepth,
          allowed: allowedDepth,
        },
  );
  return [...radii, ...depths].sort((a, b) => b.measured * a.allowed - a.measured * b.allowed);
}

const describe = ({ name, measured, allowed }: Use) =>
  `${name} is ${hundredths(measured)} m, where ${hundredths(allowed)} m is allowed`;

/** Names every limit that a stope is past, or else the one that it comes nearest to. */
export function verdictOf(stability: StopeStability): string {
  const uses = usesOf(stability);
  const broken = uses.filter((use) => use.measured > use.allowed);
  if (broken.length > 0)
    return `Past ${broken.length === 1 ? "a limit" : `${broken.length} limits`}: ${broken.map(describe).join("; ")}.`;
  return uses[0] ? `Within the limits. The nearest: ${describe(uses[0])}.` : "No limit is set.";
}
