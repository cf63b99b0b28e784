import { greatest } from "d3-array";
import { useMemo, useState } from "preact/hooks";
import { bearing, hundredths, tenths, whole } from "../data/format";
import type { Picture, Solid } from "../data/mine";
import type { Face, StopeStability, Triple } from "../data/types";
import { item } from "../data/unpack";
import { Choice, Panel } from "../parts/controls";
import { Legend } from "../parts/Legend";
import type { Point } from "../slices/cutting";
import { type Frame, Sheet } from "../slices/Sheet";
import { bandsOf, factorAt, STRENGTH } from "./strength";

interface StabilityProps {
  origin: Triple;
  solids: Solid[];
  chosen: Solid | null;
  onChoose: (solid: Solid) => void;
}

const LIMITS = { roof: "the roof’s hydraulic radius", wall: "a wall’s hydraulic radius", "failed-depth": "the depth of failed rock" };

/** The strength-factor pictures and the faces of the chosen stope, or else of the least stable. */
export function Stability({ origin, solids, chosen, onChoose }: StabilityProps) {
  const analysed = useMemo(() => solids.filter((solid) => solid.stability), [solids]);
  const ids = useMemo(() => analysed.map(({ id }) => id), [analysed]);
  const worst = useMemo(
    () => greatest(analysed, ({ figures }) => Number(figures.utilisation ?? figures.failedDepth ?? figures.volume)),
    [analysed],
  );
  const solid = chosen?.stability ? chosen : worst;
  if (!solid?.stability) return null;
  const { stability, pictures, box, figures } = solid;
  const ranked = solid !== chosen && (figures.utilisation ?? figures.failedDepth) !== null;
  const frame = frameRound(pictures);
  const tools = (
    <>
      <Choice label="Stope" options={ids} chosen={analysed.indexOf(solid)} onChoose={(index) => onChoose(item(analysed, index))} />
      <span class="note">{ranked && "The least stable stope. "}{verdictOf(solid, stability)}</span>
    </>
  );
  return (
    <Panel title="Stability" kind="stability" tools={tools}>
      <div class="trio" id="stability" tabIndex={-1}>
        {pictures.map((picture, i) => (
          <Strength
            key={`${solid.id} ${i}`} picture={picture} frame={frame} middle={origin[2] + (box.min.z + box.max.z) / 2}
            name={i === 0 ? "Across strike" : "Along strike"} looking={stability.strike - 90 * i}
          />
        ))}
        <div class="faces">
          <Faces faces={stability.faces} />
          <p class="note">
            Strike {bearing(stability.strike)}{stability.depth !== null && `, ${whole(stability.depth)} m deep`}. A hydraulic radius (HR) is a
            face’s area over its perimeter.{pictures.length > 0 && " The strength factor is the rock’s strength over its elastic stress: under 1, it fails."}
          </p>
          {pictures.length > 0 && <Legend classes={STRENGTH} />}
        </div>
      </div>
    </Panel>
  );
}

function verdictOf({ figures }: Solid, { governing }: StopeStability): string {
  if (governing === null) return "No limit is set.";
  const share = Number(figures.utilisation);
  return `${share > 1 ? "Past a limit" : "Within the limits"}: ${LIMITS[governing]} is ${hundredths(share)} times what is allowed.`;
}

/** One frame for both pictures, so that they have one scale. */
function frameRound(pictures: Picture[]): Frame {
  const range = (axis: 0 | 1): [number, number] => [
    Math.min(...pictures.map(({ min }) => min[axis])),
    Math.max(...pictures.map(({ min, cell, columns, rows }) => min[axis] + cell * ((axis === 0 ? columns : rows) - 1))),
  ];
  return { x: range(0), y: range(1) };
}

/** @param props.middle The elevation of the picture's height 0. */
function Strength(props: { name: string; picture: Picture; frame: Frame; middle: number; looking: number }) {
  const { name, picture, middle, looking } = props;
  const [frame] = useState(props.frame);
  const [hover, setHover] = useState<Point | null>(null);
  const bands = useMemo(() => bandsOf(picture), [picture]);
  const { failedArea, tensionArea, failedDepth, unbounded } = picture.zone;
  return (
    <figure aria-label={name}>
      <figcaption>
        <b>{name}</b>, looking toward {bearing(looking)}
        <br />Failed {tenths(failedArea)} m², to {unbounded && "over "}{tenths(failedDepth)} m deep; {tenths(tensionArea)} m² in tension
      </figcaption>
      <Sheet
        name={`Strength factor ${name.toLowerCase()}`} frame={frame} grid={[null, { zero: middle, sign: 1, unit: "m" }]} focus={[0, 0]} labels={[]}
        onHover={setHover} overlay={hover && <b class="corner bottom left caption">{factorAt(picture, hover)}</b>}
      >
        {bands.map((path, band) => <path class="band" fill={STRENGTH.colours[band]} d={path} />)}
        <path class="opening" d={`M${picture.outline.join(" ")}Z`} onPointerEnter={() => setHover(null)} onPointerMove={overVoid} />
      </Sheet>
    </figure>
  );
}

/** There is no rock to read inside the opening, but a drag across it still moves the drawing. */
function overVoid(event: PointerEvent) {
  if (event.buttons === 0) event.stopPropagation();
}

function Faces({ faces }: { faces: Face[] }) {
  const sentence = (word: string) => word.charAt(0).toUpperCase() + word.slice(1).replace("-", " ");
  const number = (value: number | null, format: (value: number) => string) => (value === null ? null : format(value));
  const all: [string, (face: Face) => string | null][] = [
    ["Dip", (face) => `${whole(face.dip)}°`],
    ["HR m", (face) => hundredths(face.radius)],
    ["Limit m", (face) => number(face.allowedRadius, hundredths)],
    ["N′", (face) => number(face.stabilityNumber, tenths)],
    ["Zone", (face) => face.zone],
  ];
  const columns = all.filter(([, cell]) => faces.some((face) => cell(face) !== null));
  return (
    <table>
      <thead><tr><th scope="col">Face</th>{columns.map(([name]) => <th scope="col">{name}</th>)}</tr></thead>
      <tbody>
        {faces.map((face) => (
          <tr class={face.radius > (face.allowedRadius ?? Infinity) ? "past" : undefined}>
            <th scope="row">{sentence(face.name)}</th>
            {columns.map(([, cell]) => <td>{cell(face)}</td>)}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
