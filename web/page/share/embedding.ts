import type { Scenario } from "../../formats/scenario.ts";
import { toolNamed } from "../../tools/list.ts";
import { linkFragment, withCatalogueExcerpts } from "../model/link.ts";
import { distAddress, scriptSource } from "../site.ts";
import { escapeMarkup, standalonePage } from "./markup.ts";

/** Undefined if the scenario is too long for an address. */
export function linkTo(scenario: Scenario, standalone: boolean): string | undefined {
  const fragment = linkFragment(scenario);
  const page = standalone || !distAddress ? location.href.replace(/#.*/s, "") : `${distAddress}index.html`;
  return fragment && page + fragment;
}

export function iframeMarkup(scenario: Scenario, standalone: boolean): string | undefined {
  const link = linkTo(scenario, standalone);
  const title = escapeMarkup(`Osculate: ${toolNamed(scenario.tool).title}`);
  return link && `<iframe src="${escapeMarkup(link)}" title="${title}" width="100%" height="900"></iframe>`;
}

/** In single quotes, so that the JSON stays readable. */
function scenarioAttribute(scenario: Scenario): string {
  return `scenario='${escapeMarkup(JSON.stringify(withCatalogueExcerpts(scenario))).replaceAll("&quot;", '"')}'`;
}

export function elementMarkup(scenario: Scenario): string {
  const script = `${distAddress?.startsWith("http") ? distAddress : ""}osculate-element.js`;
  const element = `<osculate-calculator ${scenarioAttribute(scenario)}></osculate-calculator>`;
  return `<script src="${escapeMarkup(script)}"></script>\n${element}`;
}

/** The whole calculator in one file, opening on this scenario. */
export function singleFile(scenario: Scenario): string {
  return standalonePage({ attributes: scenarioAttribute(scenario), script: { source: scriptSource() } });
}
