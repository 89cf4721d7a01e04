import { radiansPerDegree } from "../../formats/angles.ts";
import { BASELINE_DROP, boxPath, HALO_WIDTH, type PathShape, type Shape, type TextShape } from "./shapes.ts";
import { FONT_FAMILY } from "./text.ts";

function paintPath(context: CanvasRenderingContext2D, shape: PathShape): void {
  const outline = new Path2D(shape.d);
  context.globalAlpha = shape.opacity ?? 1;
  if (shape.fill) {
    context.fillStyle = shape.fill;
    context.fill(outline);
  }
  if (shape.stroke) {
    context.strokeStyle = shape.stroke;
    context.lineWidth = shape.width ?? 1;
    context.setLineDash(shape.dash ?? []);
    context.stroke(outline);
  }
}

function paintText(context: CanvasRenderingContext2D, shape: TextShape): void {
  context.translate(shape.x, shape.y);
  context.rotate((shape.angleDeg ?? 0) * radiansPerDegree);
  context.font = `${shape.bold ? 600 : 400} ${shape.size}px ${FONT_FAMILY}`;
  context.textAlign = shape.anchor === "middle" ? "center" : shape.anchor;
  if (shape.halo) {
    context.strokeStyle = shape.halo;
    context.lineWidth = HALO_WIDTH;
    context.strokeText(shape.text, 0, BASELINE_DROP * shape.size);
  }
  context.fillStyle = shape.fill;
  context.fillText(shape.text, 0, BASELINE_DROP * shape.size);
}

export function paintShapes(context: CanvasRenderingContext2D, shapes: readonly Shape[]): void {
  context.lineJoin = "round";
  for (const shape of shapes) {
    context.save();
    if (shape.type === "path") paintPath(context, shape);
    else if (shape.type === "text") paintText(context, shape);
    else {
      context.clip(new Path2D(boxPath(shape.box)));
      paintShapes(context, shape.shapes);
    }
    context.restore();
  }
}
