import { useMemo, useState } from "preact/hooks";
import { DoubleSide, EdgesGeometry, Group, LineBasicMaterial, LineSegments, Mesh, MeshLambertMaterial } from "three";
import { GROUND, ZONE } from "../data/colours";
import type { TriangleMesh } from "../data/mesh";
import type { Site, Zone } from "../data/site";
import { LayerToggle } from "../parts/controls";
import { createGeometry } from "./shapes";

/** A boundary encloses the whole mine, and the ground lies over it, so both must hide very little. */
const OPACITY = { zone: 0.3, boundary: 0.04, ground: 0.2, edge: 0.6 };

/** An edge of a zone is drawn if its two triangles meet at more than this many degrees. */
const MIN_EDGE_ANGLE = 35;

/** A zone with more triangles than this is drawn without edges, since they would hide what is behind it. */
const MAX_TRIANGLES_WITH_EDGES = 2000;

/** The zones and the ground as translucent surfaces, with the checkboxes that show and hide them. */
export function useSiteScene(site: Site) {
  const [layers, setLayers] = useState({ zones: true, ground: true });
  const { root, zones, ground } = useMemo(() => createObjects(site), [site]);
  zones.visible = layers.zones;
  ground.visible = layers.ground;
  const toggles = (
    <>
      {site.zones.length > 0 && (
        <LayerToggle label="Zones" layer="zones" colour={ZONE} layers={layers} onChange={setLayers} />
      )}
      {site.ground && (
        <LayerToggle label="Ground" layer="ground" colour={GROUND} layers={layers} onChange={setLayers} />
      )}
    </>
  );
  return { root, layers, toggles };
}

function createObjects(site: Site) {
  const zones = new Group();
  for (const zone of site.zones) zones.add(createZone(zone));
  const ground = new Group();
  if (site.ground) ground.add(createSurface(site.ground, GROUND, OPACITY.ground));
  return { root: new Group().add(zones, ground), zones, ground };
}

function createZone(zone: Zone): Mesh {
  const surface = createSurface(zone, ZONE, zone.keepInside ? OPACITY.boundary : OPACITY.zone);
  if (zone.corners.length > 3 * MAX_TRIANGLES_WITH_EDGES) return surface;
  const material = new LineBasicMaterial({ color: ZONE, transparent: true, opacity: OPACITY.edge });
  const edges = new LineSegments(new EdgesGeometry(surface.geometry, MIN_EDGE_ANGLE), material);
  return surface.add(edges);
}

function createSurface({ positions, corners }: TriangleMesh, color: string, opacity: number): Mesh {
  const material = new MeshLambertMaterial({
    color,
    opacity,
    transparent: true,
    depthWrite: false,
    flatShading: true,
    side: DoubleSide,
    forceSinglePass: true,
  });
  return new Mesh(createGeometry(positions, corners), material);
}
