import { frozenOrbit } from "./frozen-orbit/tool.ts";
import { geoEquilibrium } from "./geo-equilibrium/tool.ts";
import { geoReposition } from "./geo-reposition/tool.ts";
import { geoSemiMajorAxis } from "./geo-semi-major-axis/tool.ts";
import { geoStationKeeping } from "./geo-station-keeping/tool.ts";
import { integratedRepeatCycle } from "./integrated-repeat-cycle/tool.ts";
import { integratedRepeatOrbit } from "./integrated-repeat-orbit/tool.ts";
import { inventory } from "./inventory/tool.ts";
import { repeatCycle } from "./repeat-cycle/tool.ts";
import { repeatOrbit } from "./repeat-orbit/tool.ts";
import { sunSynchronous } from "./sun-synchronous/tool.ts";
import { trackClosure } from "./track-closure/tool.ts";

export const earthOrbitTools = {
  repeatOrbit,
  repeatCycle,
  trackClosure,
  integratedRepeatOrbit,
  integratedRepeatCycle,
  inventory,
  sunSynchronous,
  frozenOrbit,
  geoEquilibrium,
  geoStationKeeping,
  geoSemiMajorAxis,
  geoReposition,
};
