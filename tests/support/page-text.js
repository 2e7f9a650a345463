// Run in the page: every word on it, its pictures included, and those that are cut off.

export function recordPictureText() {
  const { fillText } = CanvasRenderingContext2D.prototype;
  window.painted = [];
  CanvasRenderingContext2D.prototype.fillText = function (text, x, y, mostWidth = Infinity) {
    const natural = this.measureText(text).width;
    const width = Math.min(natural, mostWidth);
    const start = x - width * ({ center: 0.5, right: 1, end: 1 }[this.textAlign] ?? 0);
    const isOutside = [start, start + width]
      .map((end) => this.getTransform().transformPoint({ x: end, y }).x)
      .some((end) => end < -1 || end > this.canvas.width + 1);
    window.painted.push({ text, isClipped: isOutside || width < 0.7 * natural });
    fillText.apply(this, arguments);
  };
}

export function readPage() {
  const painted = window.painted.splice(0);
  const texts = [...painted.map(({ text }) => text)];
  const clipped = painted.filter(({ isClipped }) => isClipped).map(({ text }) => text);
  for (const element of document.querySelectorAll(
    "body :not(script, noscript, svg *, [lang], body [lang] *, [translate=no], [translate=no] *)",
  )) {
    for (const name of [
      "aria-label",
      "aria-roledescription",
      "aria-valuetext",
      "title",
      "placeholder",
    ])
      texts.push(element.getAttribute(name) ?? "");
    const own = [...element.childNodes]
      .filter((node) => node instanceof Text)
      .map(({ data }) => data);
    texts.push(...own);
    const isCut =
      own.join("").trim() &&
      element.checkVisibility() &&
      getComputedStyle(element).clipPath === "none" &&
      element.clientWidth > 0 &&
      element.scrollWidth > element.clientWidth + 1;
    if (isCut) clipped.push(element.textContent);
  }
  if (document.documentElement.scrollWidth > innerWidth) clipped.push("the page");
  return { texts, clipped, paintedCount: painted.length };
}
