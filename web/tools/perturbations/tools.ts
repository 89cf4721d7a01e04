import { compare } from "./compare/tool.ts";
import { propagate } from "./propagate/tool.ts";

export const perturbationTools = { propagate, compare };
