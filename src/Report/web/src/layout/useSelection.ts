import { useEffect, useMemo, useState } from "preact/hooks";
import type { Box3, Vector3 } from "three";
import { item } from "../data/item";
import type { Mine, Solid } from "../data/mine";
import { cornersOf } from "../data/points";
import type { ChosenLevel, ViewContent } from "../data/views";
import { findStopeInUrl, putStopeInUrl } from "./url";
import { findCrossingPoint, findDefaultStope } from "./viewContent";

/** The stope and the level that the reader has chosen. All the panels of a layout's page follow them. */
export interface Selection {
  chosen: Solid | null;
  level: ChosenLevel | null;
  /** The stopes of the chosen level, or all of them if no level is chosen. */
  visibleSolids: Solid[];
  /** The 3D view moves to this box whenever it is a new object. */
  cameraTarget: Box3 | null;
  /** The point that the plan and the section both pass through. */
  crossingPoint: Vector3;
  choose: (solid: Solid | null) => void;
  /** Chooses a stope without moving the 3D view. This is for a stope that was clicked in that view. */
  chooseInPlace: (solid: Solid | null) => void;
  chooseLevel: (index: number | null) => void;
}

export function useSelection({ data, solids }: Mine, content: ViewContent): Selection {
  const [chosen, setChosen] = useState(() => findStopeInUrl(solids));
  const [cameraTarget, setCameraTarget] = useState(chosen?.box ?? null);
  const [crossingPoint, setCrossingPoint] = useState(() =>
    findCrossingPoint(chosen ?? findDefaultStope(solids), content),
  );
  const [levelIndex, setLevelIndex] = useState<number | null>(null);

  const visibleSolids = useMemo(
    () => solids.filter((solid) => levelIndex === null || solid.level === levelIndex),
    [solids, levelIndex],
  );
  const level = useMemo((): ChosenLevel | null => {
    if (levelIndex === null) return null;
    const fitPoints = cornersOf(visibleSolids.map((solid) => solid.box));
    return { index: levelIndex, name: item(data.levels, levelIndex).name, fitPoints };
  }, [data, levelIndex, visibleSolids]);

  const chooseInPlace = (solid: Solid | null) => {
    setChosen(solid);
    putStopeInUrl(solid);
    if (!solid) return;
    setCrossingPoint(findCrossingPoint(solid, content));
    setLevelIndex((old) => (old === null ? null : solid.level));
  };
  const choose = (solid: Solid | null) => {
    chooseInPlace(solid);
    setCameraTarget(solid?.box.clone() ?? null);
  };
  const chooseLevel = (index: number | null) => {
    setLevelIndex(index);
    if (index === null) return;
    const stillChosen = chosen?.level === index ? chosen : null;
    if (!stillChosen) choose(null);
    const onLevel = solids.filter((solid) => solid.level === index);
    setCrossingPoint(findCrossingPoint(stillChosen ?? findDefaultStope(onLevel), content));
  };
  useEffect(() => addEventListener("hashchange", () => choose(findStopeInUrl(solids))), []);

  return { chosen, level, visibleSolids, cameraTarget, crossingPoint, choose, chooseInPlace, chooseLevel };
}
