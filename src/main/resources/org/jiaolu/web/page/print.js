// Lays the view out for A4 paper just before it is printed, with every row that passes the filters.
/** @import {Rotation} from "./types.js" */
/** @import {Scale} from "./roster/hours.js" */
/** @import {Pen} from "./roster/marks.js" */
import { calendarOnPaper } from "./calendar-view.js";
import { byId, fill, h } from "./dom.js";
import { figureNames, verdict } from "./figures.js";
import { matrixGrid, matrixNote, matrixTitle } from "./matrix-view.js";
import { drawOwnDiagram } from "./roster/circulation.js";
import { shownRotations } from "./roster/filter.js";
import { drawRuler, hoursHolding, timeScale } from "./roster/hours.js";
import { drawRotationBars } from "./roster/rotation-bars.js";

import { legend } from "./roster/tools.js";
import { roster, store, work } from "./store.js";
import { number, say, t } from "./words.js";

const PAPER_WIDTH = 1040;

/** @type {(draw: (svg: Pen) => void) => SVGSVGElement | null} */
function picture(draw) {
  const svg = d3.create("svg");
  draw(svg);
  return svg.node();
}

/** @type {(rotation: Rotation, x: Scale) => HTMLElement} */
function rotationOnPaper(rotation, x) {
  const bars = store.charts !== "diagram" && picture((svg) => drawRotationBars(svg, rotation, x));
  const diagram = store.charts !== "bars" && picture((svg) => drawOwnDiagram(svg, rotation, x, !bars));
  return h("tr", {}, h("td", {}, bars, diagram));
}

function chartsOnPaper() {
  const x = timeScale(PAPER_WIDTH, hoursHolding(1));
  const ruler = picture((svg) => drawRuler(svg.attr("width", PAPER_WIDTH).attr("height", 23), x));
  const rotations = shownRotations();
  const all = roster()?.rotations.length;
  return [
    rotations.length !== all &&
      h(
        "p",
        {},
        t(`Filtered: ${rotations.length} of ${all} rotations.`, `已筛选：${all} 个交路中的 ${rotations.length} 个。`),
      ),
    h("div", { class: "legend" }, legend()),
    h(
      "table",
      { class: "charts" },
      h("thead", {}, h("tr", {}, h("th", {}, ruler))),
      h(
        "tbody",
        {},
        rotations.map((rotation) => rotationOnPaper(rotation, x)),
      ),
    ),
  ];
}

function layOutPaper() {
  const plan = roster();
  if (!plan || ["input", "rules"].includes(store.view)) {
    return;
  }
  const figures = figureNames().map(([key, name]) => `${name} ${number(plan.figures[key])}`);
  const bodies = {
    matrix: () => [h("h2", {}, matrixTitle()), h("p", {}, matrixNote()), ...matrixGrid.onPaper(PAPER_WIDTH)],
    calendar: () => calendarOnPaper(PAPER_WIDTH),
  };
  fill(
    byId("paper"),
    h("h1", {}, work()?.name),
    h("p", {}, h("strong", {}, verdict()), ` · ${figures.join(" · ")}`),
    plan.caveats.map((caveat) => h("p", {}, `⚠ ${say(caveat)}`)),
    plan.violations.map(({ message }) => h("p", { class: "breach" }, `✕ ${say(message)}`)),
    (bodies[/** @type {keyof bodies} */ (store.view)] ?? chartsOnPaper)(),
  );
}

export function startPrint() {
  window.addEventListener("beforeprint", layOutPaper);
  window.addEventListener("afterprint", () => fill(byId("paper")));
}
