import type { Views } from "../view.ts";
import { compareView } from "./compare/view.ts";
import { propagateView } from "./propagate/view.ts";
import type { perturbationTools } from "./tools.ts";

export const perturbationViews: Views<typeof perturbationTools> = { propagate: propagateView, compare: compareView };
