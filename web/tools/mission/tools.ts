import { lifetime } from "./lifetime/tool.ts";
import { lighting } from "./lighting/tool.ts";
import { revisit } from "./revisit/tool.ts";

export const missionTools = { lifetime, lighting, revisit };
