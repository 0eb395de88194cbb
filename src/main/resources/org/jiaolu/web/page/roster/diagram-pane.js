// Chooses what the circulation diagram shows: the selected rotation, its partner in a swap, and others while few.
/** @import {Rotation} from "../types.js" */
/** @import {Thread} from "./circulation.js" */
import { byId } from "../dom.js";
import { store } from "../store.js";
import { t } from "../words.js";
import { chartKind, chartScale, listedRotations, topRotation } from "./bar-chart.js";
import { diagramHeight, drawCirculation, drawKey } from "./circulation.js";
import { index } from "./plan-index.js";
import { sameBar, sameEntry } from "./week.js";

const MOST_LEGS_TOGETHER = 130;

/** @type {(rotations: Rotation[]) => string[]} */
const stationsOf = (rotations) => index().stationsAlong(rotations.flatMap((rotation) => rotation.legs));

/** @type {Rotation | undefined} What is drawn for want of a selection. */
let standIn;

/** @returns {Thread[]} */
function threads() {
  const listed = listedRotations();
  const room = byId("diagram").clientHeight;
  const few =
    d3.sum(listed, ({ legs }) => legs.length) <= MOST_LEGS_TOGETHER && diagramHeight(stationsOf(listed), 0) <= room;
  const entryOf = (/** @type {Rotation | undefined} */ rotation) =>
    rotation && (listed.find((entry) => sameEntry(entry, rotation)) ?? rotation);
  const selected = entryOf(index().rotation(store.selected));
  standIn = selected ? undefined : topRotation();
  const focus = [...new Set([selected ?? standIn, entryOf(index().rotation(store.previewed))])].filter(
    (each) => each !== undefined,
  );
  return [...new Set([...(few ? listed : []), ...focus])].map((rotation) => ({
    rotation,
    tone: `tone-${focus.indexOf(rotation)}`,
    faint: !focus.includes(rotation),
  }));
}

export function drawDiagram() {
  if (chartKind() !== "both") {
    return;
  }
  const shown = threads();
  const stations = stationsOf(shown.map(({ rotation }) => rotation));
  const svg = d3.select(byId("diagram-picture")).attr("aria-label", t("Circulation diagram", "交路图"));
  drawCirculation(svg, shown, stations, chartScale(), diagramHeight(stations, byId("diagram").clientHeight));
  drawKey(svg, shown);
  svg
    .selectAll(".leg")
    .classed("selected", (/** @type {any} */ ref) => sameBar(ref, store.selected))
    .classed("previewed", (/** @type {any} */ ref) => sameBar(ref, store.previewed));
}

/** A rotation with many termini is taller than the pane. */
export function revealInDiagram() {
  const pane = byId("diagram");
  const leg = pane.querySelector(".leg.selected")?.getBoundingClientRect();
  const { top, bottom } = pane.getBoundingClientRect();
  if (leg && (leg.top < top || leg.bottom > bottom)) {
    pane.scrollTop += (leg.top + leg.bottom - top - bottom) / 2;
  }
}

/** Without a selection, the diagram keeps to the rotation at the top of the bar chart. */
export function followScroll() {
  if (standIn && standIn !== topRotation()) {
    drawDiagram();
  }
}
