import { groups } from "d3-array";
import { useMemo } from "preact/hooks";
import { whole } from "../data/format";
import type { Measure, Measures, RockMeasures } from "../data/measures";
import type { StudyCase, StudyData } from "../data/types";
import { item } from "../data/unpack";
import { type Column, columnsOf } from "../parts/columns";
import { Panel } from "../parts/controls";
import { Table } from "../parts/Table";

/** Cases that are named for one cause of having no stopes. The rest are counted. */
const MOST_LISTED = 5;

/** The table of cases, and why those with no stopes have none. */
export function Cases({ data, measures }: { data: StudyData; measures: Measures }) {
  const columns = useMemo(() => columnsFor(data, measures), [data, measures]);
  const causes = groups(
    data.cases.filter((one) => one.figures.stopes === 0),
    (one) => one.whyEmpty,
  );
  const hint = <span class="note hint">A case’s name opens its own report, from the folder beside this file.</span>;
  return (
    <Panel title="Cases" kind="cases" tools={hint}>
      <Table label="Cases" rows={data.cases} columns={columns} />
      {causes.length > 0 && (
        <ul class="notice causes" aria-label="Cases with no stopes">
          {causes.map(([cause, cases]) => (
            <li>
              <b>No stopes in {namesOf(cases)}.</b> {cause}
            </li>
          ))}
        </ul>
      )}
    </Panel>
  );
}

function namesOf(cases: StudyCase[]): string {
  const listed = cases
    .slice(0, MOST_LISTED)
    .map((one) => one.name)
    .join(", ");
  return cases.length > MOST_LISTED ? `${listed} and ${whole(cases.length - MOST_LISTED)} more` : listed;
}

function columnsFor({ keys, cases }: StudyData, { lead, designed, stopes, stability }: Measures): Column<StudyCase>[] {
  const link = (one: StudyCase) => <a href={`./${encodeURIComponent(one.name)}/report.html`}>{one.name}</a>;
  const settings = keys.map((name, i): Column<StudyCase> => ({
    name,
    text: (one) => item(one.settings, i),
    rank: (one) => {
      const setting = item(one.settings, i);
      return Number.isFinite(Number(setting))
        ? Number(setting)
        : cases.findIndex((other) => other.settings[i] === setting);
    },
  }));
  const listed = (rock: RockMeasures): Measure[] => [
    rock.tonnes,
    ...rock.grades,
    ...rock.contained,
    rock.dilution,
    rock.value,
  ];
  const figures = [
    stopes,
    ...listed(lead),
    ...lead.percentiles,
    ...lead.lossChance,
    ...stability,
    ...(designed ? listed(designed) : []),
  ];
  return [{ name: "Case", text: (one) => one.name, cell: link }, ...settings, ...columnsOf(figures)];
}
