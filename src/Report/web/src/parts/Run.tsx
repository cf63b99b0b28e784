import type { ComponentChildren } from "preact";
import { counted } from "../data/format";
import type { Run } from "../data/types";
import { Panel } from "./controls";

export interface Fact {
  name: string;
  text: string;
  /** A lesser figure, shown under the first. */
  second?: string;
}

export function Facts({ facts, kind }: { facts: Fact[]; kind: string }) {
  return (
    <dl class={kind}>
      {facts.map(({ name, text, second }) => (
        <div>
          <dt>{name}</dt>
          <dd class={text.startsWith("−") ? "negative" : undefined}>{text}</dd>
          {second && <dd class="second">{second}</dd>}
        </div>
      ))}
    </dl>
  );
}

export function Masthead({ run, subject, facts }: { run: Run; subject: string; facts: Fact[] }) {
  const showWarnings = () => document.getElementById("warnings")?.focus();
  return (
    <header>
      <div>
        <h1>{run.title}</h1>
        <p>
          {subject} · StopeGrid {run.version}
          {run.warnings.length > 0 && (
            <button class="flag" onClick={showWarnings}>
              {counted(run.warnings.length, "warning")}
            </button>
          )}
        </p>
      </div>
      <Facts kind="headline" facts={facts} />
    </header>
  );
}

/** What is needed to repeat a run, and what it does and does not prove. */
export function RunRecord({ run, children }: { run: Run; children: ComponentChildren }) {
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
          <Facts kind="record" facts={run.facts} />
          <pre tabIndex={0} role="group" aria-label="Project settings">
            {run.project}
          </pre>
        </Panel>
      </div>
      <footer>
        <details>
          <summary>Licences of the libraries in this page</summary>
          <pre>{document.querySelector<HTMLTemplateElement>("#licences")?.content.textContent}</pre>
        </details>
      </footer>
    </>
  );
}

export const SpreadNote = () => (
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
