import type { Views } from "../view.ts";
import { frozenOrbitView } from "./frozen-orbit/view.ts";
import { geoEquilibriumView } from "./geo-equilibrium/view.ts";
import { geoRepositionView } from "./geo-reposition/view.ts";
import { geoSemiMajorAxisView } from "./geo-semi-major-axis/view.ts";
import { geoStationKeepingView } from "./geo-station-keeping/view.ts";
import { integratedRepeatCycleView } from "./integrated-repeat-cycle/view.ts";
import { integratedRepeatOrbitView } from "./integrated-repeat-orbit/view.ts";
import { inventoryView } from "./inventory/view.ts";
import { repeatCycleView } from "./repeat-cycle/view.ts";
import { repeatOrbitView } from "./repeat-orbit/view.ts";
import { sunSynchronousView } from "./sun-synchronous/view.ts";
import type { earthOrbitTools } from "./tools.ts";
import { trackClosureView } from "./track-closure/view.ts";

export const earthOrbitViews: Views<typeof earthOrbitTools> = {
  repeatOrbit: repeatOrbitView,
  repeatCycle: repeatCycleView,
  trackClosure: trackClosureView,
  integratedRepeatOrbit: integratedRepeatOrbitView,
  integratedRepeatCycle: integratedRepeatCycleView,
  inventory: inventoryView,
  sunSynchronous: sunSynchronousView,
  frozenOrbit: frozenOrbitView,
  geoEquilibrium: geoEquilibriumView,
  geoStationKeeping: geoStationKeepingView,
  geoSemiMajorAxis: geoSemiMajorAxisView,
  geoReposition: geoRepositionView,
};
