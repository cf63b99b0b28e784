import { fixedFormatFor, hundredths, whole } from "../data/format";
import type { Face } from "../data/types";
import { nameOfFace } from "./verdict";

interface FaceColumn {
  name: string;
  /** Returns null if the face has no such figure. */
  text: (face: Face) => string | null;
}

const COLUMNS: FaceColumn[] = [
  { name: "Dip", text: ({ dip }) => `${whole(dip)}°` },
  { name: "HR m", text: ({ radius }) => hundredths(radius) },
  { name: "Limit m", text: ({ allowedRadius }) => (allowedRadius === null ? null : hundredths(allowedRadius)) },
  { name: "N′", text: ({ stabilityNumber: number }) => (number === null ? null : fixedFormatFor(number)(number)) },
  { name: "Zone", text: ({ zone }) => zone },
];

/** The figures of a stope's roof and walls. A column that is empty for every face is left out. */
export function FaceTable({ faces }: { faces: Face[] }) {
  const columns = COLUMNS.filter(({ text }) => faces.some((face) => text(face) !== null));
  return (
    <table>
      <thead>
        <tr>
          <th scope="col">Face</th>
          {columns.map(({ name }) => (
            <th scope="col">{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {faces.map((face) => (
          <tr class={face.radius > (face.allowedRadius ?? Infinity) ? "past" : undefined}>
            <th scope="row">{capitalise(nameOfFace(face))}</th>
            {columns.map(({ text }) => (
              <td>{text(face)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

const capitalise = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
