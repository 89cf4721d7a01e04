import type { Views } from "../view.ts";
import type { transferTools } from "./tools.ts";

export const transferViews: Views<typeof transferTools> = {};
