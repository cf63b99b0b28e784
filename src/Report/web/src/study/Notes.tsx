import type { Measures } from "../data/measures";
import type { StudyData } from "../data/types";
import { DilutedNote, RiskNote } from "../parts/RunRecord";

/** Matches the project keys that change the zones or the ground. */
const SITE_KEY = /^(zones|topography)\b/;

/** What a study's figures mean, as items of a list. */
export function Notes({ data: { keys, cases }, measures }: { data: StudyData; measures: Measures }) {
  const hasEmptyCase = cases.some(({ figures }) => figures.stopes === 0);
  const variesSite = keys.some((key) => SITE_KEY.test(key));
  return (
    <>
      {measures.designed && <DilutedNote />}
      <li>
        <b>Each case is laid out afresh,</b> and is the best found, not proven the best possible. A small difference
        between two cases may come from the search and not from the setting.
      </li>
      <li>
        <b>How often a place is mined</b> is the share of its block inside a stope, averaged over the cases. Blocks that
        every case mines whole have a colour of their own, and can be planned on whichever case holds.
        {hasEmptyCase && " There are none here, since a case has no stopes."}
      </li>
      <li>
        <b>Value</b> is at each case’s own prices and costs, after drifts and each stope’s own costs, such as its raise,
        with no discounting, capital or tax.
      </li>
      {variesSite && (
        <li>
          <b>The zones and the ground</b> are drawn as the first case has them.
        </li>
      )}
      {measures.primary.risk.length > 0 && <RiskNote />}
    </>
  );
}
