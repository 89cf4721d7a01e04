import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

interface TableBoxProps {
  /** Whether the rows are few enough to be set out one below another, each cell under its own heading. */
  mayStack: boolean;
  children: ComponentChildren;
}

/**
 * Holds a table that may be too wide for it. That table is stacked, or else said to scroll: a phone shows no scroll
 * bar, and a number that is cut off looks whole.
 */
export function TableBox({ mayStack, children }: TableBoxProps): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [overflows, setOverflows] = useState(false);
  useLayoutEffect(() => {
    const outer = box.current;
    if (!outer?.firstElementChild) return undefined;
    let frame = 0;
    const measure = (): void => {
      // A stacked table always fits, so it is measured as it would be in columns.
      const stacked = outer.classList.replace("stacked", "scrolls");
      setOverflows(outer.scrollWidth > outer.clientWidth + 1);
      if (stacked) outer.classList.replace("scrolls", "stacked");
    };
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(measure);
    });
    for (const element of [outer, outer.firstElementChild]) observer.observe(element);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
    };
  }, []);
  const scrolls = overflows && !mayStack;
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard. */}
      <div ref={box} class={overflows ? `table ${scrolls ? "scrolls" : "stacked"}` : "table"} tabIndex={0}>
        {children}
      </div>
      {scrolls && <p class="aside more no-print">Scroll sideways for more</p>}
    </>
  );
}
