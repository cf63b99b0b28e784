import { greatest } from "d3-array";
import { useMemo } from "preact/hooks";
import { formatBearing, whole } from "../data/format";
import { item } from "../data/item";
import { exceedsLimit } from "../data/measures";
import type { SampledSection, Solid } from "../data/mine";
import type { Triple } from "../data/types";
import { Select } from "../parts/controls";
import { Legend } from "../parts/Legend";
import { Panel } from "../parts/Panel";
import type { Bounds } from "../slices/usePanZoom";
import { FaceTable } from "./FaceTable";
import { STRENGTH_SCALE } from "./strength";
import { StrengthFigure } from "./StrengthFigure";
import { describeVerdict } from "./verdict";

interface StabilityProps {
  origin: Triple;
  /** The stopes of the chosen level, or all of them if no level is chosen. */
  solids: Solid[];
  levelName: string | undefined;
  chosen: Solid | null;
  onChoose: (solid: Solid) => void;
}

/** The strength-factor sections and the faces of the chosen stope, or of the least stable if none is chosen. */
export function Stability({ origin, solids, levelName, chosen, onChoose }: StabilityProps) {
  const analysed = useMemo(() => solids.filter((solid) => solid.stability), [solids]);
  const ids = useMemo(() => analysed.map(({ id }) => id), [analysed]);

  // If nothing ranks the stopes' stability, the largest is shown.
  const defaultSolid = useMemo(
    () => greatest(analysed, (solid) => instabilityOf(solid) ?? solid.figures.volume),
    [analysed],
  );
  const solid = chosen?.stability ? chosen : defaultSolid;
  if (!solid?.stability) return null;

  const { stability, sections, box } = solid;
  const isLeastStable = solid !== chosen && instabilityOf(solid) !== null;
  const bounds = findCommonBounds(sections);
  const centreElevation = origin[2] + (box.min.z + box.max.z) / 2;
  const toolbar = (
    <>
      <Select
        label="Stope"
        options={ids}
        chosen={analysed.indexOf(solid)}
        onChoose={(index) => onChoose(item(analysed, index))}
      />
      {isLeastStable && <span class="note">The least stable stope{levelName && ` on level ${levelName}`}.</span>}
    </>
  );
  return (
    <Panel title="Stability" className="stability" toolbar={toolbar}>
      <p class={exceedsLimit(solid.figures) ? "verdict past" : "verdict"}>{describeVerdict(stability)}</p>
      <div class="stability-views" id="stability" tabIndex={-1}>
        {sections.map((section, i) => (
          <StrengthFigure
            key={`${solid.id} ${i}`}
            section={section}
            bounds={bounds}
            centreElevation={centreElevation}
            name={i === 0 ? "Across strike" : "Along strike"}
            bearing={stability.strike - 90 * i}
            allowedDepth={stability.allowedDepth}
          />
        ))}
        <div class="faces">
          <FaceTable faces={stability.faces} />
          <p class="note">
            Strike {formatBearing(stability.strike)}
            {stability.depth !== null && `, ${whole(stability.depth)} m deep`}. A hydraulic radius (HR) is a face’s area
            over its perimeter.
            {sections.length > 0 &&
              " The strength factor is the rock’s strength over its elastic stress: under 1, it fails."}
          </p>
          {sections.length > 0 && <Legend scale={STRENGTH_SCALE} />}
        </div>
      </div>
    </Panel>
  );
}

/** A figure that is greater for a less stable stope: its utilisation, or else its depth of failed rock. */
function instabilityOf({ figures }: Solid): number | null {
  const figure = figures.utilisation ?? figures.failedDepth;
  return figure === null ? null : Number(figure);
}

/** Bounds that contain the samples of all the sections, so that all are drawn at one scale. */
function findCommonBounds(sections: SampledSection[]): Bounds {
  const left = Math.min(...sections.map(({ min }) => min[0]));
  const bottom = Math.min(...sections.map(({ min }) => min[1]));
  const right = Math.max(...sections.map(({ min, cell, columns }) => min[0] + cell * (columns - 1)));
  const top = Math.max(...sections.map(({ min, cell, rows }) => min[1] + cell * (rows - 1)));
  return { x: [left, right], y: [bottom, top] };
}
