import { readScenario, type Scenario, scenarioFromLink } from "../formats/scenario.ts";
import type { Calculator } from "./model/calculator.ts";
import { linkFragment } from "./model/link.ts";
import { inFrame } from "./site.ts";

/** Browsers refuse more than about a hundred changes of address in ten seconds. */
const minIntervalMs = 150;

/** A scenario too long for the address is kept in the history's entry, which also survives a reload. */
function storedScenario(): Scenario | null {
  return scenarioFromLink(location.hash) ?? (history.state ? readScenario(history.state) : null);
}

/** Keeps the page's address and the calculator's scenario the same, so that reload, Back and links lose nothing. */
export function followAddress(calculator: Calculator, signal: AbortSignal): void {
  const opening = calculator.scenario.peek();
  let pending: ReturnType<typeof setTimeout> | undefined;
  let knownAddress = "";

  function write(method: "pushState" | "replaceState"): void {
    clearTimeout(pending);
    const scenario = calculator.scenario.peek();
    const fragment = linkFragment(scenario);
    try {
      history[method](fragment ? null : scenario, "", location.href.replace(/#.*/s, "") + (fragment ?? ""));
    } catch {
      // A srcdoc frame has no address to keep. The calculator works without one.
    }
    knownAddress = location.href;
    document.title = `${calculator.tool.title} · Osculate`;
  }

  function read(): void {
    clearTimeout(pending);
    // A broken link stays in the address, where it can be corrected.
    knownAddress = location.href;
    if (calculator.load(() => storedScenario() ?? opening)) write("replaceState");
  }

  calculator.onChange = (continues) => {
    clearTimeout(pending);
    if (continues) pending = setTimeout(write, minIntervalMs, "replaceState");
    // In a frame, new entries would take over the Back button of the page around it.
    else write(inFrame ? "replaceState" : "pushState");
  };
  window.addEventListener("popstate", read, { signal });
  window.addEventListener("hashchange", () => location.href !== knownAddress && read(), { signal });
  read();
}
