import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Cell, midSentence, showExactly } from "../../formats/display.ts";
import { headingOfPath } from "../../formats/path-heading.ts";
import { childOf, type Fields, isFields, joinPath } from "../../formats/paths.ts";
import type { Table } from "../../formats/table.ts";
import { bibliography } from "../../tools/bibliography.ts";
import type { AnyTool } from "../../tools/define.ts";
import type { Fact } from "../../tools/view.ts";
import { printing, usePage } from "../context.ts";
import type { Presentation } from "../model/presenter.ts";
import { fieldsBelow } from "../model/schema-paths.ts";
import { ExportMenu, Heading } from "./controls.tsx";
import { FactList } from "./facts.tsx";
import { TableView, tableExports } from "./table.tsx";

/** The MathML of every tool's equations, by their TeX. The bundler makes it, so none of it is a user's text. */
declare const OSCULATE_EQUATIONS: Record<string, string>;

function iterationsTable({ report, result }: Presentation): Table | undefined {
  const iterations = childOf(result, "iterations");
  if (report.iterations || !Array.isArray(iterations) || iterations.length === 0) return report.iterations;
  const columns = Object.keys(iterations[0]).map((key) => ({
    key,
    ...headingOfPath(key),
    digits: /residual/i.test(key) ? 3 : 12,
    cell: (row: number) => childOf(iterations[row], key) as Cell,
  }));
  const counter = { key: "round", label: "Iteration", cell: (row: number) => row + 1 };
  return {
    title: "Iterations",
    rowCount: iterations.length,
    columns: [counter, ...columns.filter(({ key }) => key !== "round")],
  };
}

function constantFacts(tool: AnyTool, constants: object): Fact[] {
  const declared = new Map(fieldsBelow(tool.inputs.field, { constants }).map((at) => [at.path, at]));
  const factsOf = (group: Fields, path: string): Fact[] =>
    Object.entries(group).flatMap(([key, value]): Fact[] => {
      if (isFields(value)) return factsOf(value, joinPath(path, key));
      if (typeof value !== "number" || Number.isNaN(value)) return [];
      const at = declared.get(joinPath(path, key));
      const { label, unit } =
        at?.field.kind === "quantity"
          ? { label: at.labels.slice(1).join(": "), unit: at.field.unit }
          : headingOfPath(key);
      // As many digits as it was given with.
      return [{ label, unit, value: showExactly(Number(value.toPrecision(15))) }];
    });
  return factsOf({ ...constants }, "constants");
}

function Equation({ tex }: { tex: string }): JSX.Element {
  // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard.
  return <div class="equation" tabIndex={0} dangerouslySetInnerHTML={{ __html: OSCULATE_EQUATIONS[tex] ?? "" }} />;
}

function MethodText({ shown }: { shown: Presentation | undefined }): JSX.Element {
  const page = usePage();
  const { tool } = page.calculator;
  const { steps, caveats, references } = tool.method;
  const iterations = shown && iterationsTable(shown);
  return (
    <>
      <ol>
        {steps.map(({ text, equations }) => (
          <li key={text}>
            {text}
            {equations?.map((tex) => (
              <Equation key={tex} tex={tex} />
            ))}
          </li>
        ))}
      </ol>
      {iterations && (
        <>
          <div class="panel-head">
            <Heading>Iterations</Heading>
            <ExportMenu subject="the iterations" entries={tableExports(page, iterations)} />
          </div>
          <TableView table={iterations} />
        </>
      )}
      {shown && <Heading>Constants used</Heading>}
      {shown && <FactList facts={constantFacts(tool, shown.result.constants)} />}
      <Heading>Limits</Heading>
      <ul>
        {caveats.map((caveat) => (
          <li key={caveat}>{caveat}</li>
        ))}
        {tool.limits && <li>The limits of one run: {tool.limits.map(midSentence).join("; ")}.</li>}
      </ul>
      {references.length > 0 && <Heading>Sources</Heading>}
      <ul>
        {references.map((key) => (
          <li key={key}>{bibliography[key]}</li>
        ))}
      </ul>
    </>
  );
}

export function MethodPanel({ shown }: { shown: Presentation | undefined }): JSX.Element {
  const [opened, setOpened] = useState(false);
  const open = opened || printing.value;
  return (
    <details
      class="card method"
      open={open}
      onToggle={(event) => !printing.peek() && setOpened(event.currentTarget.open)}
    >
      <summary>How this is computed</summary>
      {open && <MethodText shown={shown} />}
    </details>
  );
}
