import type { ComponentChildren } from "preact";
import type { Run } from "../data/types";
import { Facts } from "./Facts";
import { Panel } from "./Panel";

/** The end of a page: the run's warnings, the notes that are its children, the run's inputs, and the licences. */
export function RunRecord({ run, children }: { run: Run; children: ComponentChildren }) {
  const licences = document.querySelector<HTMLTemplateElement>("#licences")?.content.textContent;
  return (
    <>
      <div class="pair">
        <Panel title="What these figures mean">
          {run.warnings.length > 0 && (
            <ul id="warnings" class="notice" tabIndex={-1} aria-label="Warnings">
              {run.warnings.map((warning) => (
                <li>{warning}</li>
              ))}
            </ul>
          )}
          <ul class="prose">{children}</ul>
        </Panel>
        <Panel title="Inputs">
          <Facts className="record" facts={run.facts} />
          <pre tabIndex={0} role="group" aria-label="Project settings">
            {run.project}
          </pre>
        </Panel>
      </div>
      <footer>
        <details>
          <summary>Licences of the libraries in this page</summary>
          <pre>{licences}</pre>
        </details>
      </footer>
    </>
  );
}

export const RiskNote = () => (
  <li>
    <b>P10 is the low case.</b> P10, P50 and P90 are the 10th, 50th and 90th percentiles of value over the grade
    realisations, and the chance of loss is the share of them below zero. Stopes are summed within each realisation
    first, so percentiles do not add up. Every other figure is the mean.
  </li>
);

export const DilutedNote = () => (
  <li>
    <b>Diluted figures come first.</b> They are what reaches the mill, after overbreak and mining recovery. Designed
    figures are those of the rock inside the stopes.
  </li>
);
