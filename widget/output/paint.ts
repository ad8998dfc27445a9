// Paints one of the API's figures on a canvas, mark by mark, for pages whose CSP forbids loading it as an image.
// Figures hold only plain shapes and text: no gradient, clip, marker or reference.

function outline(shape: SVGGeometryElement): Path2D {
  const number = (name: string): number => Number(shape.getAttribute(name));
  const points = shape.getAttribute("points");
  const { x, y, width, height } = shape.getBBox();
  const path = new Path2D(
    points ? `M${points}${shape.localName === "polygon" ? "z" : ""}` : (shape.getAttribute("d") ?? ""),
  );
  if (shape instanceof SVGRectElement) path.roundRect(x, y, width, height, number("rx"));
  else if (shape instanceof SVGLineElement) {
    path.moveTo(number("x1"), number("y1"));
    path.lineTo(number("x2"), number("y2"));
  } else if (shape instanceof SVGCircleElement || shape instanceof SVGEllipseElement) {
    path.ellipse(x + width / 2, y + height / 2, width / 2, height / 2, 0, 0, 2 * Math.PI);
  }
  return path;
}

function opacityOf(mark: Element | null): number {
  return mark instanceof SVGElement ? Number(getComputedStyle(mark).opacity) * opacityOf(mark.parentElement) : 1;
}

/** Takes on a mark's place and colours, then fills and strokes it in its own order. */
function paintMark(
  context: CanvasRenderingContext2D,
  mark: SVGGraphicsElement,
  fill: (style: CSSStyleDeclaration) => void,
  stroke: () => void,
): void {
  const style = getComputedStyle(mark);
  const opacity = opacityOf(mark);
  context.setTransform(mark.getCTM() ?? undefined);
  context.setLineDash(style.strokeDasharray.match(/[\d.]+/g)?.map(Number) ?? []);
  Object.assign(context, {
    fillStyle: style.fill,
    strokeStyle: style.stroke,
    lineWidth: Number.parseFloat(style.strokeWidth),
    lineCap: style.strokeLinecap,
    lineJoin: style.strokeLinejoin,
    font: `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`,
  });
  const passes = [
    { color: style.fill, alpha: style.fillOpacity, draw: () => fill(style) },
    { color: style.stroke, alpha: style.strokeOpacity, draw: stroke },
  ];
  for (const { color, alpha, draw } of style.paintOrder.startsWith("stroke") ? passes.reverse() : passes) {
    context.globalAlpha = opacity * Number(alpha);
    if (color !== "none") draw();
  }
}

/** Paints each run of a text where the browser laid it out. */
function paintText(context: CanvasRenderingContext2D, text: SVGTextContentElement): void {
  let first = 0;
  for (const run of text.childNodes) {
    if (run instanceof SVGTextContentElement) {
      paintText(context, run);
      first += run.getNumberOfChars();
      continue;
    }
    const words = run.textContent ?? "";
    const count = Math.min(words.length, text.getNumberOfChars() - first);
    if (count < 1) continue;
    // In right-to-left text the leftmost character is not the first.
    const x = Math.min(...Array.from({ length: count }, (_, i) => text.getExtentOfChar(first + i).x));
    const { y } = text.getStartPositionOfChar(first);
    paintMark(
      context,
      text,
      () => context.fillText(words, x, y),
      () => context.strokeText(words, x, y),
    );
    first += count;
  }
}

/** Paints a figure that is laid out on the page at the size of the canvas. */
export function paintFigure(context: CanvasRenderingContext2D, figure: SVGSVGElement): void {
  context.textRendering = "geometricPrecision";
  context.direction = "ltr";
  for (const mark of figure.querySelectorAll("*")) {
    if (mark instanceof SVGTextElement) paintText(context, mark);
    if (!(mark instanceof SVGGeometryElement)) continue;
    const path = outline(mark);
    const fill = ({ fillRule }: CSSStyleDeclaration): void =>
      context.fill(path, fillRule === "evenodd" ? fillRule : "nonzero");
    paintMark(context, mark, fill, () => context.stroke(path));
  }
}
