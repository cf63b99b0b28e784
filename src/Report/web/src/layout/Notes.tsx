import { finePercent, plain, whole } from "../data/format";
import type { LayoutData } from "../data/types";
import { DilutedNote, RiskNote } from "../parts/RunRecord";

/** What a layout's figures mean, as items of a list. */
export function Notes({ data: { mine, stopes, cutoff, cutShort, stabilityCost } }: { data: LayoutData }) {
  return (
    <>
      {cutShort && (
        <li>
          <b>The time limit cut this run short.</b> The layout keeps every rule, but another run may give a different
          one.
        </li>
      )}
      {mine.diluted && <DilutedNote />}
      <li>
        <b>The layout is the best found, and is not proven the best possible.</b> Only each stope’s shape is proven, on
        its own cells and within its own territory.
        {mine.stopes > 0 && ` The worst such gap is ${finePercent(mine.gap ?? Infinity)}.`}
      </li>
      <li>
        <b>The {mine.diluted && "designed "}stopes’ figures are those of the exported solids,</b> cut exactly against
        the blocks. Rock that the model does not list has no grade. The ore that is left for each reason, pillars among
        them, is estimated.
      </li>
      <li>
        <b>Value</b> is revenue less the cost per tonne and each stope’s own costs, such as its raise; a level’s and the
        mine’s are after drifts too. It is in the currency of the prices, with no discounting, capital or tax. Contained
        metal is before the mill’s recovery.
      </li>
      <li>
        <b>Dilution</b> is the share of the tonnes inside the stopes that earn less than {plain(cutoff)} a tonne.
        {mine.diluted ? " Total dilution counts the overbreak too." : " No overbreak or mining loss is included."}
      </li>
      {mine.spread && <RiskNote />}
      {stopes.some((stope) => stope.stability) && (
        <li>
          <b>Stability</b> is a screening of one opening at a time, and not a ground-control design.
          {mine.utilisation !== null &&
            " A stope’s figure is its worst measure over its limit, so above 1 a limit is broken."}
          {stabilityCost !== null && ` Keeping within the limits cost ${whole(stabilityCost)}.`}
        </li>
      )}
    </>
  );
}
