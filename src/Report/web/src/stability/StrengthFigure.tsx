import { useMemo, useState } from "preact/hooks";
import { formatBearing, hundredths, tenths } from "../data/format";
import type { SampledSection } from "../data/mine";
import { Drawing } from "../slices/Drawing";
import type { Point } from "../slices/polygons";
import type { Bounds } from "../slices/usePanZoom";
import { describeFactorAt, STRENGTH_SCALE, traceBands } from "./strength";

interface StrengthFigureProps {
  name: string;
  section: SampledSection;
  bounds: Bounds;
  /** The world elevation at which the section's y is 0. */
  centreElevation: number;
  /** The compass bearing that the section is seen looking toward. */
  bearing: number;
  allowedDepth: number | null;
}

/** The strength factor of the rock around a stope, on one vertical section. */
export function StrengthFigure({ name, section, bounds, centreElevation, bearing, allowedDepth }: StrengthFigureProps) {
  // Each render gives a new object with the same bounds, which would fit the drawing again and undo the reader's zoom.
  const [firstBounds] = useState(bounds);
  const [hover, setHover] = useState<Point | null>(null);
  const bands = useMemo(() => traceBands(section), [section]);
  const { failedArea, tensionArea, failedDepth, unbounded } = section.zone;
  return (
    <figure aria-label={name}>
      <figcaption>
        <b>{name}</b>, looking toward {formatBearing(bearing)}
        <br />
        Failed {tenths(failedArea)} m², to {unbounded && "over "}
        {hundredths(failedDepth)} m deep
        {allowedDepth !== null && ` (${hundredths(allowedDepth)} m allowed)`}; {tenths(tensionArea)} m² in tension
      </figcaption>
      <Drawing
        name={`Strength factor ${name.toLowerCase()}`}
        bounds={firstBounds}
        gridAxes={{ x: null, y: { zero: centreElevation, sign: 1, suffix: "m" } }}
        focus={[0, 0]}
        labels={[]}
        onHover={setHover}
        overlay={hover && <b class="corner bottom left caption">{describeFactorAt(section, hover)}</b>}
      >
        {bands.map((path, band) => (
          <path class="band" fill={STRENGTH_SCALE.colours[band]} d={path} />
        ))}
        <path
          class="opening"
          d={`M${section.outline.join(" ")}Z`}
          onPointerEnter={() => setHover(null)}
          onPointerMove={suppressHover}
        />
      </Drawing>
    </figure>
  );
}

/** Inside the opening there is no rock to give a reading for. A drag across it must still move the drawing. */
function suppressHover(event: PointerEvent) {
  if (event.buttons === 0) event.stopPropagation();
}
