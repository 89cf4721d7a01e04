import type { Views } from "../view.ts";
import { sweepView } from "./sweep/view.ts";
import type { sweepTools } from "./tools.ts";

export const sweepViews: Views<typeof sweepTools> = { sweep: sweepView };
