import { render } from "preact";
import { unpackBlocks } from "./data/blocks";
import { unpackMine } from "./data/mine";
import { unpackSite } from "./data/site";
import type { LayoutData, StudyData } from "./data/types";
import { LayoutPage } from "./layout/LayoutPage";
import { StudyPage } from "./study/StudyPage";

async function createPage(data: LayoutData | StudyData) {
  if (data.kind === "layout") return <LayoutPage mine={await unpackMine(data)} />;
  const blocks = await unpackBlocks(data.blocks);
  const site = await unpackSite(data.site);
  return <StudyPage data={data} blocks={blocks} site={site} />;
}

async function showReport(root: HTMLElement) {
  root.textContent = "Opening the report…";
  const json = document.getElementById("data")?.textContent ?? "";
  const page = await createPage(JSON.parse(json) as LayoutData | StudyData);
  root.replaceChildren();
  render(page, root);
}

const root = document.getElementById("page") ?? document.body;
showReport(root).catch((error: unknown) => {
  const advice = "It may be damaged, or the browser may be too old.";
  root.textContent = `This report could not be drawn. ${advice} ${String(error)}`;
  console.error(error);
});
