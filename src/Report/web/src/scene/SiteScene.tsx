import { useMemo, useState } from "preact/hooks";
import { DoubleSide, EdgesGeometry, Group, LineBasicMaterial, LineSegments, Mesh, MeshLambertMaterial } from "three";
import { GROUND, ZONE } from "../data/colours";
import type { Site, Triangles, Zone } from "../data/site";
import { Toggle } from "../parts/controls";
import { geometryOf } from "./shapes";

/** A boundary holds the whole mine, and the ground lies over it, so both must hide very little. */
const OPACITY = { zone: 0.3, boundary: 0.04, ground: 0.2, edge: 0.6 };

/** Degrees between two facets, beyond which their edge is drawn. */
const CREASE = 35;

/** A zone of more triangles than this shows its shape by shading alone: its edges would hide what is behind it. */
const MOST_OUTLINED = 2000;

/** The zones and the ground as see-through surfaces, and the toggles that show them. */
export function useSiteScene(site: Site) {
  const [shown, setShown] = useState({ zones: true, ground: true });
  const { root, zones, ground } = useMemo(() => build(site), [site]);
  zones.visible = shown.zones;
  ground.visible = shown.ground;
  const toggle = (layer: keyof typeof shown, label: string, swatch: string) => (
    <Toggle label={label} swatch={swatch} on={shown[layer]} onToggle={(on) => setShown({ ...shown, [layer]: on })} />
  );
  const toggles = (
    <>
      {site.zones.length > 0 && toggle("zones", "Zones", ZONE)}
      {site.ground && toggle("ground", "Ground", GROUND)}
    </>
  );
  return { root, shown, toggles };
}

function build(site: Site) {
  const zones = new Group();
  for (const zone of site.zones) zones.add(zoneOf(zone));
  const ground = new Group();
  if (site.ground) ground.add(surfaceOf(site.ground, GROUND, OPACITY.ground));
  return { root: new Group().add(zones, ground), zones, ground };
}

function zoneOf(zone: Zone): Mesh {
  const surface = surfaceOf(zone, ZONE, zone.keepInside ? OPACITY.boundary : OPACITY.zone);
  if (zone.corners.length > 3 * MOST_OUTLINED) return surface;
  const ink = new LineBasicMaterial({ color: ZONE, transparent: true, opacity: OPACITY.edge });
  return surface.add(new LineSegments(new EdgesGeometry(surface.geometry, CREASE), ink));
}

function surfaceOf({ positions, corners }: Triangles, color: string, opacity: number): Mesh {
  const material = new MeshLambertMaterial({
    color,
    opacity,
    transparent: true,
    depthWrite: false,
    flatShading: true,
    side: DoubleSide,
    forceSinglePass: true,
  });
  return new Mesh(geometryOf(positions, corners), material);
}
