import type { Views } from "../view.ts";
import type { satelliteTools } from "./tools.ts";

export const satelliteViews: Views<typeof satelliteTools> = {};
