import { extent, sum } from "d3-array";
import { percent, whole } from "../data/format";
import type { LayoutData } from "../data/types";
import { Panel } from "../parts/controls";
import { colourOfReason } from "./shadings";

/** A row of the waterfall. Its bar runs between two values, and its figure is their difference. */
interface Step {
  name: string;
  from: number;
  to: number;
  kind: "total" | "loss";
  colour?: string;
}

function stepsOf({ flow, mine }: LayoutData): Step[] {
  const steps: Step[] = [];
  let running = 0;
  const total = (name: string, value: number) => {
    steps.push({ name, from: 0, to: value, kind: "total" });
    running = value;
  };
  const loss = (name: string, lost: number, colour?: string) => {
    steps.push({ name, from: running, to: running - lost, kind: "loss", colour });
    running -= lost;
  };

  total("All ore in the model", flow.ore);
  for (const { reason, name, value } of flow.left) if (value >= 0.5) loss(name, value, colourOfReason(reason));
  total("Ore mined", flow.ore - sum(flow.left, (left) => left.value));
  if (mine.stopes === 0) return steps;
  loss("Waste in the stopes", flow.dilution);
  for (const { name, value } of flow.stopeCosts) loss(name, value);
  if (flow.drifts > 0) loss("Drifts", flow.drifts);
  total(mine.diluted ? "Designed value" : "Value of the layout", mine.value);
  if (mine.diluted) {
    loss("Overbreak and mining loss", mine.value - mine.diluted.value);
    total("Diluted value", mine.diluted.value);
  }
  return steps;
}

/** A waterfall, from the value of all the ore down to that of the layout. */
export function ValueFlow({ data, onShowReasons }: { data: LayoutData; onShowReasons: () => void }) {
  const steps = stepsOf(data);
  const [low = 0, high = 0] = extent(steps.flatMap((step) => [step.from, step.to]));
  const length = (value: number) => `${(100 * value) / (high - low || 1)}%`;
  const { ore } = data.flow;
  const tools = (
    <button class="aside" onClick={onShowReasons}>
      Show on the plan
    </button>
  );
  return (
    <Panel title="Where the ore’s value went" tools={tools}>
      <table class="flow">
        <tbody>
          {steps.map(({ name, from, to, kind, colour }) => (
            <tr class={kind === "total" && to < 0 ? "total negative" : kind}>
              <th scope="row">{name}</th>
              <td class="track">
                <i
                  style={{
                    marginLeft: length(Math.min(from, to) - low),
                    width: length(Math.abs(to - from)),
                    background: colour,
                  }}
                />
              </td>
              <td>{whole(to - from)}</td>
              <td>{ore > 0 && percent((kind === "total" ? to : from - to) / ore)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p class="note">
        Ore is rock that earns more than it costs to mine and process. Its value is that margin, with no rule of shape.
        The ore that is left is split among its reasons by sample points, so each of those figures is an estimate.
      </p>
    </Panel>
  );
}
