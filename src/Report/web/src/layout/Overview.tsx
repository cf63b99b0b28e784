import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { Group, type Ray, Vector3 } from "three";
import { colourOf, type ColourScale, DRIFT, INK, ORE, stopeScale, utilisationScale } from "../data/colours";
import { item } from "../data/item";
import { type Measure, type Measures, titleOf } from "../data/measures";
import type { Mine, Solid } from "../data/mine";
import { boundingBox } from "../data/points";
import type { Level } from "../data/types";
import type { ViewContent } from "../data/views";
import { LayerToggle, Select } from "../parts/controls";
import { Legend } from "../parts/Legend";
import { Panel } from "../parts/Panel";
import { type Layers, MineScene } from "../scene/MineScene";
import { pickSolid } from "../scene/picking";
import { useSiteScene } from "../scene/SiteScene";
import { Viewport } from "../scene/Viewport";
import type { Selection } from "./useSelection";

interface OverviewProps {
  mine: Mine;
  content: ViewContent;
  measures: Measures;
  selection: Selection;
}

/** The 3D view of a layout, with the controls for its colours, its level and its layers. */
export function Overview({ mine, content, measures, selection }: OverviewProps) {
  const { data, solids } = mine;
  const { chosen, level } = selection;
  const colourMeasures = listColourMeasures(measures);
  const [measureIndex, setMeasureIndex] = useState(0);
  const measure = item(colourMeasures, measureIndex);
  const scale = useMemo(() => createScale(measure, solids, measures), [measure, solids]);

  const [layers, setLayers] = useState<Layers>({ stopes: true, raises: true, drifts: true, ore: true });
  const scene = useMemo(() => new MineScene(mine), [mine]);
  const siteScene = useSiteScene(mine.site);
  const root = useMemo(() => new Group().add(scene.root, siteScene.root), [scene, siteScene.root]);
  useLayoutEffect(() => scene.paint((solid) => colourOf(scale, measure.get(solid.figures) ?? 0)), [scene, scale]);
  useLayoutEffect(() => scene.show(layers, level?.index ?? null), [scene, layers, level]);
  useLayoutEffect(() => scene.highlight(chosen), [scene, chosen]);

  const version = useMemo(() => ({}), [scale, layers, siteScene.layers, level, chosen]);
  const extent = useMemo(() => boundingBox(content.fitPoints), [content]);
  const onPick = (rays: Ray[]) =>
    selection.chooseInPlace(layers.stopes ? pickSolid(rays, selection.visibleSolids) : null);
  const renderToggle = (layer: keyof Layers, label: string, colour?: string) => (
    <LayerToggle label={label} layer={layer} colour={colour} layers={layers} onChange={setLayers} />
  );

  const toolbar = (
    <>
      <Select
        label="Colour"
        options={colourMeasures.map(({ name }) => name)}
        chosen={measureIndex}
        onChoose={setMeasureIndex}
      />
      <LevelSelect levels={data.levels} selection={selection} />
    </>
  );
  return (
    <Panel title="Layout" canEnlarge toolbar={toolbar}>
      <Viewport
        root={root}
        version={version}
        extent={extent}
        fitPoints={(level ?? content).fitPoints}
        strike={content.strike}
        pin={chosen ? { position: new Vector3(...chosen.raise[1]), text: chosen.id } : undefined}
        target={selection.cameraTarget}
        onPick={onPick}
      />
      <div class="view-footer">
        {solids.length > 0 && <Legend scale={scale} />}
        <div class="layers">
          {renderToggle("stopes", "Stopes")}
          {renderToggle("raises", "Raises", INK)}
          {data.drifts.length > 0 && renderToggle("drifts", "Drifts", DRIFT)}
          {renderToggle("ore", "Ore left", ORE)}
          {siteScene.toggles}
        </div>
      </div>
    </Panel>
  );
}

/** Lists "All", and then the levels from the top down. The data has them from the bottom up. */
function LevelSelect({ levels, selection: { level, chooseLevel } }: { levels: Level[]; selection: Selection }) {
  const names = levels.map(({ name }) => name);
  return (
    <Select
      label="Level"
      options={["All", ...names.toReversed()]}
      chosen={level ? levels.length - level.index : 0}
      onChoose={(option) => chooseLevel(option === 0 ? null : levels.length - option)}
    />
  );
}

/** The measures that the stopes can be coloured by. */
function listColourMeasures({ primary, utilisation, failedDepth }: Measures): Measure[] {
  const { grades, containedMetal, value, valuePerTonne, dilution, lossChance } = primary;
  return [...grades, ...containedMetal, value, valuePerTonne, dilution, ...utilisation, ...failedDepth, ...lossChance];
}

function createScale(measure: Measure, solids: Solid[], { utilisation }: Measures): ColourScale {
  if (utilisation.includes(measure)) return utilisationScale(titleOf(measure));
  const values = solids.flatMap((solid) => measure.get(solid.figures) ?? []);
  return stopeScale(titleOf(measure), values, measure.shortFormat ?? measure.format);
}
