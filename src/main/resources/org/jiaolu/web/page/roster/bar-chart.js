// The list of rotations, as bars or each as its own diagram. Only the rotations in view exist as elements, so its cost does not grow with the plan.
/** @import {LegRef, Rotation} from "../types.js" */
import { byId, h } from "../dom.js";
import { store } from "../store.js";
import { t } from "../words.js";
import { drawOwnDiagram, ownDiagramHeight } from "./circulation.js";
import { shownRotations } from "./filter.js";
import { drawRuler, timeScale } from "./hours.js";
import { label } from "./marks.js";
import { index } from "./plan-index.js";
import { drawRotationBars, rotationHeight, rowOf } from "./rotation-bars.js";
import { isWeek, sameBar, sameEntry } from "./week.js";

const OVERSCAN_PIXELS = 160;

/** @type {Rotation[]} */
let rotations = [];
/** @type {number[]} The top of each rotation, and then the bottom of the last. */
let tops = [0];
/** @type {Map<Rotation, Element>} */
const drawn = new Map();

export const chartScale = () => timeScale(byId("bars").clientWidth);

/** Only a week has a table of units. */
export const chartKind = () => (store.charts === "units" && !isWeek() ? "both" : store.charts);

const asDiagrams = () => store.charts === "diagram";

export const listedRotations = () => rotations;

/** @type {(margin: number) => [number, number]} The first rotation in view, and the one after the last. */
function rangeInView(margin) {
  const { scrollTop, clientHeight } = byId("bars");
  const first = Math.max(d3.bisectRight(tops, scrollTop - margin) - 1, 0);
  return [first, Math.min(d3.bisectLeft(tops, scrollTop + clientHeight + margin), rotations.length)];
}

export const topRotation = () => rotations[rangeInView(-20)[0]] ?? rotations[0];

/** Lays the chart out anew, for another plan, filter, zoom or size. */
export function layOutBars() {
  rotations = shownRotations();
  tops = [0, ...d3.cumsum(rotations, asDiagrams() ? ownDiagramHeight : rotationHeight)];
  drawn.clear();
  const rows = byId("bar-rows");
  rows.replaceChildren();
  rows.style.height = `${tops[rotations.length]}px`;
  if (rotations.length === 0) {
    rows.append(h("p", { class: "nothing" }, t("No rotation passes these filters.", "没有符合筛选条件的交路。")));
  }
  byId("bars").setAttribute(
    "aria-label",
    t("Bar chart of rotations; arrow keys select a train", "交路横道图；用方向键选择车次"),
  );
  drawRuler(d3.select(byId("axis")), chartScale());
  drawBarsInView();
}

export function drawBarsInView() {
  const [first, end] = rangeInView(OVERSCAN_PIXELS);
  const x = chartScale();
  const wanted = new Set(rotations.slice(first, end));
  for (const [rotation, element] of drawn) {
    if (!wanted.has(rotation)) {
      element.remove();
      drawn.delete(rotation);
    }
  }
  for (let place = first; place < end; place++) {
    if (!drawn.has(rotations[place])) {
      const svg = d3.create("svg").style("top", `${tops[place]}px`);
      const element = /** @type {SVGSVGElement} */ (svg.node());
      (asDiagrams() ? drawOwnDiagram : drawRotationBars)(svg, rotations[place], x);
      highlight(element, rotations[place]);
      byId("bar-rows").append(element);
      drawn.set(rotations[place], element);
    }
  }
}

export const highlightBars = () => drawn.forEach(highlight);

/** @type {(element: Element, rotation: Rotation) => void} Marks the selected leg, and each partner with its rank. */
function highlight(element, rotation) {
  const svg = d3.select(element).classed("current", sameEntry(rotation, index().rotation(store.selected)));
  const offers = store.offers ?? [];
  svg.selectAll(".rank").remove();
  svg.selectAll(".leg").each(function (/** @type {any} */ ref) {
    const rank = offers.findIndex((offer) => sameBar(offer.edit.other, ref));
    const breaks = rank >= 0 && offers[rank].breaks.length > 0;
    const bar = d3
      .select(this)
      .classed("selected", sameBar(ref, store.selected))
      .classed("previewed", sameBar(ref, store.previewed))
      .classed("partner", rank >= 0 && !breaks);
    if (rank >= 0 && !breaks) {
      const badge = bar.append("g").attr("class", "rank");
      badge.attr("transform", `translate(${bar.attr("data-badge")})`);
      badge.append("circle").attr("r", 6.5);
      label(badge, String(rank + 1), 0, 3.2, "");
    }
  });
}

/** @type {(ref: LegRef | null) => void} Scrolls a leg's row into view, if it is not there already. */
export function revealBar(ref) {
  const rotation = index().rotation(ref);
  const place = rotations.findIndex((entry) => sameEntry(entry, rotation));
  if (!ref || place < 0) {
    return;
  }
  const bars = byId("bars");
  const [top, bottom] = asDiagrams()
    ? tops.slice(place, place + 2)
    : rowOf(rotations[place], ref.leg).map((y) => y + tops[place]);
  if (bottom < bars.scrollTop - 80 || top > bars.scrollTop + bars.clientHeight + 80) {
    bars.scrollTop = top - bars.clientHeight / 3;
  } else {
    bars.scrollTop = Math.min(Math.max(bars.scrollTop, bottom - bars.clientHeight), top);
  }
  drawBarsInView();
}
