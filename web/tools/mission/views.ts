import type { Views } from "../view.ts";
import { lifetimeView } from "./lifetime/view.ts";
import { lightingView } from "./lighting/view.ts";
import { revisitView } from "./revisit/view.ts";
import type { missionTools } from "./tools.ts";

export const missionViews: Views<typeof missionTools> = {
  lifetime: lifetimeView,
  lighting: lightingView,
  revisit: revisitView,
};
