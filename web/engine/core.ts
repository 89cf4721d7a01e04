import type { MainModule } from "../../build/wasm/core.js";

/** The core's functions, with the types that its C++ structs give them. */
export type CoreName = Exclude<keyof MainModule, "resume">;
export type CoreRequest<Name extends CoreName> = Parameters<MainModule[Name]>[0];
export type CoreResult<Name extends CoreName> = NonNullable<ReturnType<MainModule[Name]>["value"]>;
