import type { Views } from "../view.ts";
import type { perturbationTools } from "./tools.ts";

export const perturbationViews: Views<typeof perturbationTools> = {};
