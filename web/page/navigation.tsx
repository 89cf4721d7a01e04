import type { JSX } from "preact";
import { toolGroups } from "../tools/define.ts";
import { type ToolName, toolNamed, toolNames } from "../tools/list.ts";
import { usePage } from "./context.ts";
import { Dialog } from "./dialog.tsx";
import { Icon } from "./icon.tsx";

const groups = toolGroups
  .map((name) => ({ name, tools: toolNames.filter((tool) => toolNamed(tool).group === name) }))
  .filter(({ tools }) => tools.length > 0);

function AllTools(): JSX.Element {
  const { calculator, dialog } = usePage();
  const choose = (tool: ToolName): void => {
    dialog.value = null;
    calculator.open(tool);
  };
  return (
    <Dialog title="All tools" wide>
      <div class="all-tools">
        {groups.map(({ name, tools }) => (
          <section key={name}>
            <h3>{name}</h3>
            {tools.map((tool) => (
              <button key={tool} type="button" onClick={() => choose(tool)}>
                <strong>{toolNamed(tool).title}</strong>
                <span>{toolNamed(tool).summary}</span>
              </button>
            ))}
          </section>
        ))}
      </div>
    </Dialog>
  );
}

/** A row of groups over a row of the open group's tools; on a phone, one list. */
export function Navigation(): JSX.Element {
  const { calculator, dialog, standalone } = usePage();
  const current = calculator.scenario.value.tool;
  const openGroup = groups.find(({ tools }) => tools.includes(current));
  const go = (tool: ToolName | undefined): void => {
    if (tool && tool !== current) calculator.open(tool);
  };
  const showAll = (): void => {
    dialog.value = <AllTools />;
  };
  const Nav = standalone.value ? "nav" : "div";
  return (
    <Nav class="navigation" aria-label={standalone.value ? "Tools" : undefined}>
      <div class="groups">
        {groups.map((group) => (
          <button key={group.name} type="button" aria-current={group === openGroup} onClick={() => go(group.tools[0])}>
            {group.name}
          </button>
        ))}
      </div>
      <div class="group-tools">
        {openGroup?.tools.map((tool) => (
          <button key={tool} type="button" aria-current={tool === current && "page"} onClick={() => go(tool)}>
            {toolNamed(tool).title}
          </button>
        ))}
        <select aria-label="Tool" value={current} onChange={(event) => go(event.currentTarget.value as ToolName)}>
          {groups.map(({ name, tools }) => (
            <optgroup key={name} label={name}>
              {tools.map((tool) => (
                <option key={tool} value={tool}>
                  {toolNamed(tool).title}
                </option>
              ))}
            </optgroup>
          ))}
        </select>
        <button type="button" class="all" onClick={showAll}>
          <Icon name="all" /> All tools
        </button>
      </div>
    </Nav>
  );
}
