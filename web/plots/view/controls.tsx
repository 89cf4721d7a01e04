import type { JSX } from "preact";
import { timeText } from "../axes/numbers.ts";
import { sliderTime } from "../drawing/drawing.ts";
import { centre } from "../drawing/geometry.ts";
import type { TimeSlider } from "../figure.ts";
import { isMoved, ROTATION_STEP_DEG, reset, rotate, type Viewer, ZOOM_STEP, zoomAt } from "./moves.ts";

const SLIDER_STEPS = 500;

export function Slider({ slider, viewer }: { slider: TimeSlider; viewer: Viewer }): JSX.Element {
  const { from, to, label } = slider;
  const time = sliderTime(slider, viewer.view);
  // The control counts steps, so that its last position is the end exactly.
  const steps = Math.max(slider.step ? Math.ceil((to - from) / slider.step - 1e-9) : SLIDER_STEPS, 1);
  const step = slider.step ?? (to - from) / steps;
  const text = timeText(time, slider);
  const seek = (count: number): void => viewer.setView({ ...viewer.view, time: Math.min(from + count * step, to) });
  return (
    <label class="plot-slider">
      <span>{label}</span>
      <input
        type="range"
        class="no-print"
        min={0}
        max={steps}
        value={time >= to ? steps : Math.round((time - from) / step)}
        aria-label={label}
        aria-valuetext={text}
        onInput={(event) => seek(event.currentTarget.valueAsNumber)}
      />
      <span class="plot-time">{text}</span>
    </label>
  );
}

function hintFor({ figure, view }: Viewer): string {
  if (figure.kind === "scene") return "Drag to rotate; Ctrl + wheel zooms";
  return isMoved(view) ? "Shift + drag pans" : "Drag or Ctrl + wheel zooms";
}

/** Buttons for zooming and rotating without a drag or a wheel. */
export function Buttons({ viewer }: { viewer: Viewer }): JSX.Element | null {
  const region = viewer.drawing.regions[0];
  if (!region?.reframe) return null;
  const button = (sign: string, name: string, press: () => void, idle = false): JSX.Element => (
    <button type="button" aria-label={name} title={name} aria-disabled={idle} onClick={press}>
      {sign}
    </button>
  );
  const isScene = viewer.figure.kind === "scene";
  const moved = isMoved(viewer.view);
  const zoom = (factor: number): void => zoomAt(viewer, region, factor, centre(region.box));
  return (
    <div class="plot-buttons no-print">
      <span class="plot-hint">{hintFor(viewer)}</span>
      {isScene && button("←", "Rotate left", () => rotate(viewer, ROTATION_STEP_DEG, 0))}
      {isScene && button("→", "Rotate right", () => rotate(viewer, -ROTATION_STEP_DEG, 0))}
      {isScene && button("↑", "Rotate up", () => rotate(viewer, 0, -ROTATION_STEP_DEG))}
      {isScene && button("↓", "Rotate down", () => rotate(viewer, 0, ROTATION_STEP_DEG))}
      {button("+", "Zoom in", () => zoom(ZOOM_STEP))}
      {button("−", "Zoom out", () => zoom(1 / ZOOM_STEP), !moved && !isScene)}
      {button("Reset", "Reset the view", () => reset(viewer), !moved)}
    </div>
  );
}
