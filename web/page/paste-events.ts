import { decodeText } from "../formats/decode-text.ts";
import { asError } from "../formats/errors.ts";
import { checkByteCount } from "../formats/text-size.ts";
import type { Calculator } from "./model/calculator.ts";
import { importText } from "./model/paste-import.ts";

const unrecognised =
  "was not recognised. Osculate reads its own scenarios, TLE, OMM, and elements from Horizons, the Small-Body Database " +
  "or the Minor Planet Center.";

function importOrReport(calculator: Calculator, text: string, what: string): void {
  if (!importText(calculator, text)) calculator.notice.value = { text: `${what} ${unrecognised}`, problem: true };
}

export async function openFile(calculator: Calculator, file: File): Promise<void> {
  try {
    checkByteCount(file.size, "file");
    importOrReport(calculator, decodeText(new Uint8Array(await file.arrayBuffer()), "file"), file.name);
  } catch (thrown) {
    calculator.notice.value = { text: `${file.name}: ${asError(thrown).message}`, problem: true };
  }
}

/** Imports what is pasted or dropped anywhere on `target`. */
export function acceptPastesAndDrops(calculator: Calculator, target: EventTarget, signal: AbortSignal): void {
  const receive = (event: Event, data: DataTransfer | null): void => {
    if (event.defaultPrevented || !data) return;
    const [origin] = event.composedPath();
    const [file] = data.files;
    const text = data.getData("text/plain");
    if (file && !text) {
      event.preventDefault();
      void openFile(calculator, file);
    } else if (origin instanceof HTMLInputElement) {
      // A number, a date or a name is the field's own business.
      if (text.length > 60 && importText(calculator, text)) event.preventDefault();
    } else if (text && !(origin instanceof HTMLTextAreaElement)) {
      event.preventDefault();
      importOrReport(calculator, text, "That text");
    }
  };
  target.addEventListener("paste", (event) => receive(event, (event as ClipboardEvent).clipboardData), { signal });
  target.addEventListener("drop", (event) => receive(event, (event as DragEvent).dataTransfer), { signal });
  target.addEventListener("dragover", (event) => event.preventDefault(), { signal });
}
