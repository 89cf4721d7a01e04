import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { accuracyPage } from "./accuracy.ts";
import { describedPages } from "./pages.ts";

const pages = { ...(await describedPages()), "docs/accuracy.md": await accuracyPage() };
rmSync("docs/reference", { recursive: true, force: true });
mkdirSync("docs/reference");
for (const [file, content] of Object.entries(pages)) writeFileSync(file, content);
