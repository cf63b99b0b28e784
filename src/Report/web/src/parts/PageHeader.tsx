import { formatCount } from "../data/format";
import type { Run } from "../data/types";
import { type Fact, Facts } from "./Facts";

/** The title of a page, and its headline figures. */
export function PageHeader({ run, subject, facts }: { run: Run; subject: string; facts: Fact[] }) {
  const showWarnings = () => document.getElementById("warnings")?.focus();
  return (
    <header>
      <div>
        <h1>{run.title}</h1>
        <p>
          {subject} · StopeGrid {run.version}
          {run.warnings.length > 0 && (
            <button class="warning-count" onClick={showWarnings}>
              {formatCount(run.warnings.length, "warning")}
            </button>
          )}
        </p>
      </div>
      <Facts className="headline" facts={facts} />
    </header>
  );
}
