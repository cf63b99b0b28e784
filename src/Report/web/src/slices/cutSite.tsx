import { greatest } from "d3-array";
import type { ComponentChildren } from "preact";
import { GROUND, ZONE } from "../data/colours";
import { plain } from "../data/format";
import type { Site, Zone } from "../data/site";
import type { Swatch } from "../parts/Legend";
import { cutMesh } from "./cutMesh";
import type { Label } from "./DrawingLabels";
import type { Plane } from "./plane";
import { boundsOf, type Point, polygonsPath, polylinesPath } from "./polygons";

/** The zones and the ground, as a plan or a section shows them. */
interface SiteCut {
  paths: ComponentChildren;
  labels: Label[];
  /** The key to the kinds of line that are in `paths`. */
  swatches: Swatch[];
}

interface ZoneCut {
  zone: Zone;
  lines: Point[][];
}

/** A zone's name may be this many times as wide as the zone, since a zone such as a fault is narrow. */
const LABEL_WIDTH_FACTOR = 2;

export function cutSite(site: Site, plane: Plane): SiteCut {
  const zoneCuts = site.zones
    .map((zone) => ({ zone, lines: cutMesh(zone, plane) }))
    .filter(({ lines }) => lines.length > 0);
  const groundLines = site.ground ? cutMesh(site.ground, plane) : [];
  const coverLines = cutCoverLimit(site, plane);
  const paths = (
    <>
      {zoneCuts.map(({ zone, lines }) => (
        <path class={zone.keepInside ? "zone boundary" : "zone"} d={polygonsPath(lines)}>
          <title>{describeZone(zone)}</title>
        </path>
      ))}
      {groundLines.length > 0 && <path class="ground" d={polylinesPath(groundLines)} />}
      {coverLines.length > 0 && <path class="ground cover" d={polylinesPath(coverLines)} />}
    </>
  );

  // A boundary gets no label, because it encloses the stopes and its name would lie among theirs.
  const exclusionCuts = zoneCuts.filter(({ zone }) => !zone.keepInside);
  const labels = exclusionCuts.flatMap(labelWidestPart);

  const swatches: Swatch[] = [];
  if (exclusionCuts.length > 0) swatches.push({ name: "Zone", colour: ZONE, shape: "area" });
  if (zoneCuts.some(({ zone }) => zone.keepInside)) swatches.push({ name: "Boundary", colour: ZONE, shape: "dashes" });
  if (groundLines.length > 0) swatches.push({ name: "Ground", colour: GROUND, shape: "line" });
  if (coverLines.length > 0) {
    swatches.push({ name: `${plain(site.cover)} m of cover`, colour: GROUND, shape: "dashes" });
  }
  return { paths, labels, swatches };
}

/** Cuts the ground as if it were lower by the depth of cover. That surface is the upper limit of the stopes. */
function cutCoverLimit({ ground, cover }: Site, plane: Plane): Point[][] {
  if (!ground || cover <= 0) return [];
  const raisedPlane = { ...plane, offset: plane.offset + cover * plane.normal.z };
  const lower = ([x, y]: Point): Point => [x, y - cover * plane.up.z];
  return cutMesh(ground, raisedPlane).map((line) => line.map(lower));
}

function labelWidestPart({ zone, lines }: ZoneCut): Label[] {
  const widest = greatest(lines.map(boundsOf), (bounds) => bounds.width);
  if (!widest) return [];
  return [
    { position: widest.centre, maxWidth: LABEL_WIDTH_FACTOR * widest.width, text: zone.name, className: "zone-name" },
  ];
}

function describeZone({ name, standoff }: Zone): string {
  return standoff > 0 ? `${name}, with a ${plain(standoff)} m stand-off` : name;
}
