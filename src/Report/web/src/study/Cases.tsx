import { groups } from "d3-array";
import { useMemo } from "preact/hooks";
import { whole } from "../data/format";
import { item } from "../data/item";
import type { Measure, Measures, RockMeasures } from "../data/measures";
import type { StudyCase, StudyData } from "../data/types";
import { type Column, measureColumns } from "../parts/columns";
import { Panel } from "../parts/Panel";
import { Table } from "../parts/Table";

/** At most this many cases are named for one cause of having no stopes. The rest are counted. */
const MAX_NAMED_CASES = 5;

/** The table of a study's cases, and the reasons why any have no stopes. */
export function Cases({ data, measures }: { data: StudyData; measures: Measures }) {
  const columns = useMemo(() => createColumns(data, measures), [data, measures]);
  const emptyCases = data.cases.filter(({ figures }) => figures.stopes === 0);
  const casesByCause = groups(emptyCases, ({ whyEmpty }) => whyEmpty);
  const hint = <span class="note hint">A case’s name opens its own report, from the folder beside this file.</span>;
  return (
    <Panel title="Cases" className="cases" toolbar={hint}>
      <Table label="Cases" rows={data.cases} columns={columns} />
      {casesByCause.length > 0 && (
        <ul class="notice causes" aria-label="Cases with no stopes">
          {casesByCause.map(([cause, cases]) => (
            <li>
              <b>No stopes in {joinNames(cases)}.</b> {cause}
            </li>
          ))}
        </ul>
      )}
    </Panel>
  );
}

function joinNames(cases: StudyCase[]): string {
  const names = cases
    .slice(0, MAX_NAMED_CASES)
    .map(({ name }) => name)
    .join(", ");
  return cases.length > MAX_NAMED_CASES ? `${names} and ${whole(cases.length - MAX_NAMED_CASES)} more` : names;
}

function createColumns({ keys, cases }: StudyData, measures: Measures): Column<StudyCase>[] {
  const { primary, designed, stopeCount, utilisation } = measures;
  const nameColumn: Column<StudyCase> = {
    name: "Case",
    text: ({ name }) => name,
    content: ({ name }) => <a href={`./${encodeURIComponent(name)}/report.html`}>{name}</a>,
  };
  const designedMeasures = designed ? listTableMeasures(designed) : [];
  return [
    nameColumn,
    ...keys.map((key, keyIndex) => createSettingColumn(key, keyIndex, cases)),
    ...measureColumns([
      stopeCount,
      ...listTableMeasures(primary),
      ...primary.risk,
      ...utilisation,
      ...designedMeasures,
    ]),
  ];
}

/** A setting that is a number sorts by its value. Any other sorts by the first case that has it. */
function createSettingColumn(key: string, keyIndex: number, cases: StudyCase[]): Column<StudyCase> {
  const settingOf = ({ settings }: StudyCase) => item(settings, keyIndex);
  return {
    name: key,
    text: settingOf,
    sortKey: (studyCase) => {
      const setting = settingOf(studyCase);
      const number = Number(setting);
      return Number.isFinite(number) ? number : cases.findIndex((other) => settingOf(other) === setting);
    },
  };
}

function listTableMeasures({ tonnes, grades, containedMetal, dilution, value }: RockMeasures): Measure[] {
  return [tonnes, ...grades, ...containedMetal, dilution, value];
}
