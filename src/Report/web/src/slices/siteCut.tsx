import { greatest } from "d3-array";
import { GROUND, ZONE } from "../data/colours";
import { plain } from "../data/format";
import type { Site, Zone } from "../data/site";
import type { Swatch } from "../parts/Legend";
import { linesOf, pathOf, type Plane, type Point } from "./cutting";
import { cutMesh, extentOf } from "./outlines";
import type { Label } from "./Sheet";

/** The zones and the ground where a plane cuts them: their paths, their names, and a key to those that it does cut. */
export function cutSite({ zones, ground, cover }: Site, plane: Plane) {
  const cuts = zones.map((zone) => ({ zone, lines: cutMesh(zone, plane) })).filter(({ lines }) => lines.length > 0);
  const surface = ground ? cutMesh(ground, plane) : [];

  // The limit of the cover is the ground moved straight down.
  const raised = { ...plane, offset: plane.offset + cover * plane.normal.z };
  const lowered = ([x, y]: Point): Point => [x, y - cover * plane.up.z];
  const limit = ground && cover > 0 ? cutMesh(ground, raised).map((line) => line.map(lowered)) : [];

  const paths = (
    <>
      {cuts.map(({ zone, lines }) => (
        <path class={zone.keepInside ? "zone boundary" : "zone"} d={pathOf(lines)}>
          <title>{describe(zone)}</title>
        </path>
      ))}
      {surface.length > 0 && <path class="ground" d={linesOf(surface)} />}
      {limit.length > 0 && <path class="ground cover" d={linesOf(limit)} />}
    </>
  );

  // A boundary holds the stopes, so its name would lie among theirs.
  const labels = cuts
    .filter(({ zone }) => !zone.keepInside)
    .flatMap(({ zone, lines }): Label[] => {
      const widest = greatest(
        lines.map((line) => extentOf([line])),
        (piece) => piece.room,
      );
      return widest ? [{ at: widest.at, room: 2 * widest.room, text: zone.name, kind: "zone-name" }] : [];
    });

  const swatches: Swatch[] = [];
  if (cuts.some(({ zone }) => !zone.keepInside)) swatches.push({ name: "Zone", colour: ZONE, shape: "area" });
  if (cuts.some(({ zone }) => zone.keepInside)) swatches.push({ name: "Boundary", colour: ZONE, shape: "dashes" });
  if (surface.length > 0) swatches.push({ name: "Ground", colour: GROUND, shape: "line" });
  if (limit.length > 0) swatches.push({ name: `${plain(cover)} m of cover`, colour: GROUND, shape: "dashes" });
  return { paths, labels, swatches };
}

const describe = ({ name, standoff }: Zone) => (standoff > 0 ? `${name}, with a ${plain(standoff)} m stand-off` : name);
