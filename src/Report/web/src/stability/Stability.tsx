import { greatest } from "d3-array";
import { useMemo, useState } from "preact/hooks";
import { bearing, hundredths, like, tenths, whole } from "../data/format";
import type { Picture, Solid } from "../data/mine";
import type { Face, Triple } from "../data/types";
import { item } from "../data/unpack";
import { Choice, Panel } from "../parts/controls";
import { Legend } from "../parts/Legend";
import type { Point } from "../slices/cutting";
import { type Frame, Sheet } from "../slices/Sheet";
import { bandsOf, factorAt, STRENGTH } from "./strength";
import { faceName, verdictOf } from "./verdict";

interface StabilityProps {
  origin: Triple;
  /** The stopes that the level filter leaves. */
  solids: Solid[];
  /** The name of that level. */
  level: string | undefined;
  chosen: Solid | null;
  onChoose: (solid: Solid) => void;
}

/** The strength-factor pictures and the faces of the chosen stope, or else of the least stable. */
export function Stability({ origin, solids, level, chosen, onChoose }: StabilityProps) {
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
      <Choice
        label="Stope"
        options={ids}
        chosen={analysed.indexOf(solid)}
        onChoose={(index) => onChoose(item(analysed, index))}
      />
      {ranked && <span class="note">The least stable stope{level && ` on level ${level}`}.</span>}
    </>
  );
  return (
    <Panel title="Stability" kind="stability" tools={tools}>
      <p class={Number(figures.utilisation) > 1 ? "verdict past" : "verdict"}>{verdictOf(stability)}</p>
      <div class="trio" id="stability" tabIndex={-1}>
        {pictures.map((picture, i) => (
          <Strength
            key={`${solid.id} ${i}`}
            picture={picture}
            frame={frame}
            middle={origin[2] + (box.min.z + box.max.z) / 2}
            name={i === 0 ? "Across strike" : "Along strike"}
            looking={stability.strike - 90 * i}
            allowedDepth={stability.allowedDepth}
          />
        ))}
        <div class="faces">
          <Faces faces={stability.faces} />
          <p class="note">
            Strike {bearing(stability.strike)}
            {stability.depth !== null && `, ${whole(stability.depth)} m deep`}. A hydraulic radius (HR) is a face’s area
            over its perimeter.
            {pictures.length > 0 &&
              " The strength factor is the rock’s strength over its elastic stress: under 1, it fails."}
          </p>
          {pictures.length > 0 && <Legend classes={STRENGTH} />}
        </div>
      </div>
    </Panel>
  );
}

/** One frame for both pictures, so that they have one scale. */
function frameRound(pictures: Picture[]): Frame {
  const range = (axis: 0 | 1): [number, number] => [
    Math.min(...pictures.map(({ min }) => min[axis])),
    Math.max(...pictures.map(({ min, cell, columns, rows }) => min[axis] + cell * ((axis === 0 ? columns : rows) - 1))),
  ];
  return { x: range(0), y: range(1) };
}

interface StrengthProps {
  name: string;
  picture: Picture;
  frame: Frame;
  /** The elevation of the picture's height 0. */
  middle: number;
  looking: number;
  allowedDepth: number | null;
}

function Strength(props: StrengthProps) {
  const { name, picture, middle, looking, allowedDepth } = props;
  const [frame] = useState(props.frame);
  const [hover, setHover] = useState<Point | null>(null);
  const bands = useMemo(() => bandsOf(picture), [picture]);
  const { failedArea, tensionArea, failedDepth, unbounded } = picture.zone;
  return (
    <figure aria-label={name}>
      <figcaption>
        <b>{name}</b>, looking toward {bearing(looking)}
        <br />
        Failed {tenths(failedArea)} m², to {unbounded && "over "}
        {hundredths(failedDepth)} m deep
        {allowedDepth !== null && ` (${hundredths(allowedDepth)} m allowed)`}; {tenths(tensionArea)} m² in tension
      </figcaption>
      <Sheet
        name={`Strength factor ${name.toLowerCase()}`}
        frame={frame}
        grid={[null, { zero: middle, sign: 1, unit: "m" }]}
        focus={[0, 0]}
        labels={[]}
        onHover={setHover}
        overlay={hover && <b class="corner bottom left caption">{factorAt(picture, hover)}</b>}
      >
        {bands.map((path, band) => (
          <path class="band" fill={STRENGTH.colours[band]} d={path} />
        ))}
        <path
          class="opening"
          d={`M${picture.outline.join(" ")}Z`}
          onPointerEnter={() => setHover(null)}
          onPointerMove={overVoid}
        />
      </Sheet>
    </figure>
  );
}

/** There is no rock to read inside the opening, but a drag across it still moves the drawing. */
function overVoid(event: PointerEvent) {
  if (event.buttons === 0) event.stopPropagation();
}

function Faces({ faces }: { faces: Face[] }) {
  const sentence = (words: string) => words.charAt(0).toUpperCase() + words.slice(1);
  const number = (value: number | null, format: (value: number) => string) => (value === null ? null : format(value));
  const all: [string, (face: Face) => string | null][] = [
    ["Dip", (face) => `${whole(face.dip)}°`],
    ["HR m", (face) => hundredths(face.radius)],
    ["Limit m", (face) => number(face.allowedRadius, hundredths)],
    ["N′", (face) => number(face.stabilityNumber, like(face.stabilityNumber ?? 0))],
    ["Zone", (face) => face.zone],
  ];
  const columns = all.filter(([, cell]) => faces.some((face) => cell(face) !== null));
  return (
    <table>
      <thead>
        <tr>
          <th scope="col">Face</th>
          {columns.map(([name]) => (
            <th scope="col">{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {faces.map((face) => (
          <tr class={face.radius > (face.allowedRadius ?? Infinity) ? "past" : undefined}>
            <th scope="row">{sentence(faceName(face))}</th>
            {columns.map(([, cell]) => (
              <td>{cell(face)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
