import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { type Box3, Group, type Ray, Vector3 } from "three";
import { boxOf } from "../data/blocks";
import { type Classes, colourOf, DRIFT, INK, limitClasses, ORE, stopeClasses } from "../data/colours";
import { type Measure, type Measures, titleOf } from "../data/measures";
import type { Mine, Solid } from "../data/mine";
import { item } from "../data/unpack";
import { Choice, Panel, Toggle } from "../parts/controls";
import { Legend } from "../parts/Legend";
import { firstHit, type Layers, MineScene, oreLeft } from "../scene/MineScene";
import { useSiteScene } from "../scene/SiteScene";
import { Viewport } from "../scene/Viewport";
import type { Ground, PlanLevel } from "../slices/Slice";

interface OverviewProps {
  mine: Mine;
  ground: Ground;
  measures: Measures;
  level: PlanLevel | null;
  /** The stopes of that level. */
  shown: Solid[];
  chosen: Solid | null;
  /** The view goes to this box whenever it is given a new one. */
  target: Box3 | null;
  onLevel: (level: number | null) => void;
  onPick: (solid: Solid | null) => void;
}

/** The 3D view of a layout, with its filters. */
export function Overview({ mine, ground, measures, level, shown, chosen, target, onLevel, onPick }: OverviewProps) {
  const { data, solids } = mine;
  const {
    lead: { grades, contained, value, margin, dilution, lossChance },
    stability,
    failed,
  } = measures;
  const colourings: Measure[] = [
    ...grades,
    ...contained,
    value,
    margin,
    dilution,
    ...stability,
    ...failed,
    ...lossChance,
  ];
  const [colouring, setColouring] = useState(0);
  const [layers, setLayers] = useState<Layers>({ stopes: true, raises: true, drifts: true, ore: true });
  const scene = useMemo(() => new MineScene(mine, oreLeft(mine)), [mine]);
  const site = useSiteScene(mine.site);
  const content = useMemo(() => new Group().add(scene.root, site.root), [scene, site.root]);
  const measure = item(colourings, colouring);
  const classes = useMemo(() => classesOf(measure, solids, measures), [measure, solids]);

  useLayoutEffect(() => scene.paint((solid) => colourOf(classes, measure.of(solid.figures) ?? 0)), [scene, classes]);
  useLayoutEffect(() => scene.show(layers, level?.index ?? null), [scene, layers, level]);
  useLayoutEffect(() => scene.choose(chosen), [scene, chosen]);

  const version = useMemo(() => ({}), [classes, layers, site.shown, level, chosen]);
  const extent = useMemo(() => boxOf(ground.outline), [ground]);
  const pick = (rays: Ray[]) =>
    onPick(layers.stopes ? (rays.map((ray) => firstHit(ray, shown)).find(Boolean) ?? null) : null);
  const toggle = (layer: keyof Layers, label: string, swatch?: string) => (
    <Toggle label={label} swatch={swatch} on={layers[layer]} onToggle={(on) => setLayers({ ...layers, [layer]: on })} />
  );

  // Levels are listed from the top down, as they lie.
  const count = data.levels.length;
  const tools = (
    <>
      <Choice label="Colour" options={colourings.map(({ name }) => name)} chosen={colouring} onChoose={setColouring} />
      <Choice
        label="Level"
        options={["All", ...data.levels.map(({ name }) => name).toReversed()]}
        chosen={level ? count - level.index : 0}
        onChoose={(index) => onLevel(index === 0 ? null : count - index)}
      />
    </>
  );
  return (
    <Panel title="Layout" grows tools={tools}>
      <Viewport
        content={content}
        version={version}
        extent={extent}
        outline={(level ?? ground).outline}
        strike={ground.strike}
        pin={chosen ? { at: new Vector3(...chosen.raise[1]), text: chosen.id } : undefined}
        target={target}
        onPick={pick}
      />
      <div class="under">
        {solids.length > 0 && <Legend classes={classes} />}
        <div class="layers">
          {toggle("stopes", "Stopes")}
          {toggle("raises", "Raises", INK)}
          {data.drifts.length > 0 && toggle("drifts", "Drifts", DRIFT)}
          {toggle("ore", "Ore left", ORE)}
          {site.toggles}
        </div>
      </div>
    </Panel>
  );
}

function classesOf(measure: Measure, solids: Solid[], { stability }: Measures): Classes {
  if (stability.includes(measure)) return limitClasses(titleOf(measure));
  return stopeClasses(
    titleOf(measure),
    solids.flatMap((solid) => measure.of(solid.figures) ?? []),
    measure.short ?? measure.format,
  );
}
