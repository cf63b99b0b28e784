import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { type Ray, Vector3 } from "three";
import { boxOf } from "../data/blocks";
import { type Classes, colourOf, DRIFT, INK, limitClasses, ORE, stopeClasses } from "../data/colours";
import { type Measure, type Measures, titleOf } from "../data/measures";
import { boxRound, type Mine, type Solid } from "../data/mine";
import { item } from "../data/unpack";
import { Choice, Panel, Toggle } from "../parts/controls";
import { Legend } from "../parts/Legend";
import { firstHit, type Layers, MineScene, oreLeft } from "../scene/MineScene";
import { cornersOf } from "../scene/shapes";
import { Viewport } from "../scene/Viewport";
import type { Ground } from "../slices/Slice";

interface OverviewProps {
  mine: Mine;
  ground: Ground;
  measures: Measures;
  level: number | null;
  /** The stopes of that level. */
  shown: Solid[];
  chosen: Solid | null;
  onLevel: (level: number | null) => void;
  onChoose: (solid: Solid | null) => void;
}

/** The 3D view of a layout, with its filters. */
export function Overview({ mine, ground, measures, level, shown, chosen, onLevel, onChoose }: OverviewProps) {
  const { data, solids } = mine;
  const { grades, value, margin, dilution, stability, failed, spread } = measures;
  const colourings = [...grades, value, margin, dilution, ...stability, ...failed, ...spread.slice(3)];
  const [colouring, setColouring] = useState(0);
  const [layers, setLayers] = useState<Layers>({ stopes: true, raises: true, drifts: true, ore: true });
  const scene = useMemo(() => new MineScene(mine, oreLeft(mine)), [mine]);
  const measure = item(colourings, colouring);
  const classes = useMemo(() => classesOf(measure, solids, measures), [measure, solids]);

  useLayoutEffect(() => scene.paint((solid) => colourOf(classes, measure.of(solid.figures))), [scene, classes]);
  useLayoutEffect(() => scene.show(layers, level), [scene, layers, level]);
  useLayoutEffect(() => scene.choose(chosen), [scene, chosen]);

  const version = useMemo(() => ({}), [classes, layers, level, chosen]);
  const extent = useMemo(() => boxOf(ground.outline), [ground]);
  const outline = useMemo(() => (level === null ? ground.outline : Float32Array.from(cornersOf(boxRound(shown)))), [ground, shown]);
  const toggle = (layer: keyof Layers, label: string, swatch?: string) => (
    <Toggle label={label} swatch={swatch} on={layers[layer]} onToggle={(on) => setLayers({ ...layers, [layer]: on })} />
  );

  // Levels are listed from the top down, as they lie.
  const count = data.levels.length;
  const tools = (
    <>
      <Choice label="Colour" options={colourings.map(({ name }) => name)} chosen={colouring} onChoose={setColouring} />
      <Choice
        label="Level" options={["All", ...data.levels.map(({ name }) => name).toReversed()]} chosen={level === null ? 0 : count - level}
        onChoose={(index) => onLevel(index === 0 ? null : count - index)}
      />
      {toggle("stopes", "Stopes")}
      {toggle("raises", "Raises", INK)}
      {data.drifts.length > 0 && toggle("drifts", "Drifts", DRIFT)}
      {toggle("ore", "Ore left", ORE)}
    </>
  );
  return (
    <Panel title="Layout" grows tools={tools}>
      <Viewport
        content={scene.root} version={version} extent={extent} outline={outline} strike={ground.strike}
        pin={chosen ? { at: new Vector3(...chosen.raise[1]), text: chosen.id } : undefined}
        onPick={(ray: Ray) => onChoose(layers.stopes ? firstHit(ray, shown) : null)}
      >
        {solids.length > 0 && <Legend classes={classes} />}
      </Viewport>
    </Panel>
  );
}

function classesOf(measure: Measure, solids: Solid[], { stability }: Measures): Classes {
  if (stability.includes(measure)) return limitClasses(titleOf(measure));
  return stopeClasses(titleOf(measure), solids.map((solid) => measure.of(solid.figures)), measure.short ?? measure.format);
}
