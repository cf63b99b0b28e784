import { render } from "preact";
import { unpackBlocks } from "./data/blocks";
import { unpackMine } from "./data/mine";
import { unpackSite } from "./data/site";
import type { LayoutData, StudyData } from "./data/types";
import { LayoutPage } from "./layout/LayoutPage";
import { StudyPage } from "./study/StudyPage";

async function show(root: HTMLElement) {
  root.textContent = "Opening the report…";
  const data = JSON.parse(document.getElementById("data")?.textContent ?? "") as LayoutData | StudyData;
  const page =
    data.kind === "layout" ? (
      <LayoutPage mine={await unpackMine(data)} />
    ) : (
      <StudyPage data={data} blocks={await unpackBlocks(data.blocks)} site={await unpackSite(data.site)} />
    );
  root.replaceChildren();
  render(page, root);
}

const root = document.getElementById("page") ?? document.body;
show(root).catch((fault: unknown) => {
  root.textContent = `This report could not be drawn. It may be damaged, or the browser may be too old. ${String(fault)}`;
  console.error(fault);
});
