import { serveFolder } from "./static-server.ts";

const asked = process.argv[2] ?? process.env.PORT;
const port = Number(asked ?? 8080);
const { address } = await serveFolder("dist", { port }).catch((error: Error) => {
  if (asked === undefined) return serveFolder("dist");
  console.error(`error: port ${asked} cannot be used (${error.message}). Give another, or none.`);
  process.exit(1);
});
console.log(`Osculate is at ${address}  (Ctrl-C stops it)`);
