import { extent, sum } from "d3-array";
import { percent, whole } from "../data/format";
import type { LayoutData } from "../data/types";
import { Panel } from "../parts/Panel";
import { colourOfReason } from "./shadings";

/** A row of the waterfall chart. Its bar runs between two values, and its figure is their difference. */
interface Step {
  name: string;
  from: number;
  to: number;
  kind: "total" | "loss";
  colour?: string;
}

/** Unmined ore of less value than this would be written as 0, so it gets no row. */
const MIN_SHOWN_VALUE = 0.5;

function listSteps({ flow, mine }: LayoutData): Step[] {
  const steps: Step[] = [];
  let remaining = 0;
  const addTotal = (name: string, value: number) => {
    steps.push({ name, from: 0, to: value, kind: "total" });
    remaining = value;
  };
  const addLoss = (name: string, loss: number, colour?: string) => {
    steps.push({ name, from: remaining, to: remaining - loss, kind: "loss", colour });
    remaining -= loss;
  };

  addTotal("All ore in the model", flow.ore);
  for (const { reason, name, value } of flow.left) {
    if (value >= MIN_SHOWN_VALUE) addLoss(name, value, colourOfReason(reason));
  }
  addTotal("Ore mined", flow.ore - sum(flow.left, (unmined) => unmined.value));
  if (mine.stopes === 0) return steps;

  addLoss("Waste in the stopes", flow.dilution);
  for (const { name, value } of flow.stopeCosts) addLoss(name, value);
  if (flow.drifts > 0) addLoss("Drifts", flow.drifts);
  addTotal(mine.diluted ? "Designed value" : "Value of the layout", mine.value);
  if (mine.diluted) {
    addLoss("Overbreak and mining loss", mine.value - mine.diluted.value);
    addTotal("Diluted value", mine.diluted.value);
  }
  return steps;
}

/** A waterfall chart, from the value of all the ore down to the value of the layout. */
export function ValueFlow({ data, onShowReasons }: { data: LayoutData; onShowReasons: () => void }) {
  const steps = listSteps(data);
  const [min = 0, max = 0] = extent(steps.flatMap((step) => [step.from, step.to]));
  const toCssLength = (value: number) => `${(100 * value) / (max - min || 1)}%`;
  const oreValue = data.flow.ore;

  const renderStep = ({ name, from, to, kind, colour }: Step) => {
    const barStyle = {
      marginLeft: toCssLength(Math.min(from, to) - min),
      width: toCssLength(Math.abs(to - from)),
      background: colour,
    };
    const amount = kind === "total" ? to : from - to;
    return (
      <tr class={kind === "total" && to < 0 ? "total negative" : kind}>
        <th scope="row">{name}</th>
        <td class="track">
          <i style={barStyle} />
        </td>
        <td>{whole(to - from)}</td>
        <td>{oreValue > 0 && percent(amount / oreValue)}</td>
      </tr>
    );
  };
  const toolbar = (
    <button class="aside" onClick={onShowReasons}>
      Show on the plan
    </button>
  );
  return (
    <Panel title="Where the ore’s value went" toolbar={toolbar}>
      <table class="flow">
        <tbody>{steps.map(renderStep)}</tbody>
      </table>
      <p class="note">
        Ore is rock that earns more than it costs to mine and process. Its value is that margin, with no rule of shape.
        The ore that is left is split among its reasons by sample points, so each of those figures is an estimate.
      </p>
    </Panel>
  );
}
