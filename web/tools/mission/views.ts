import type { Views } from "../view.ts";
import type { missionTools } from "./tools.ts";

export const missionViews: Views<typeof missionTools> = {};
