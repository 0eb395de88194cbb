// The keyboard in the charts.
/** @import {LegRef} from "../types.js" */
import { setLink } from "../actions.js";
import { byId } from "../dom.js";
import { isTyping } from "../keys.js";
import { store, update } from "../store.js";
import { listedRotations, topRotation } from "./bar-chart.js";
import { pan, showUsualHours, zoom } from "./hours.js";
import { index, linkAfter, segmentsOf } from "./plan-index.js";
import { goTo, goToNextViolation, select } from "./selection.js";
import { legOfBar, sameEntry } from "./week.js";

/** @type {(from: LegRef, step: number) => LegRef | undefined} The leg before or after, in the order of the chart. */
function along(from, step) {
  const rotations = listedRotations();
  const place = rotations.findIndex((entry) => sameEntry(entry, index().rotation(from)));
  const neighbour = rotations[place + step];
  if (rotations[place]?.legs[from.leg + step]) {
    return { ...from, leg: from.leg + step };
  }
  return neighbour && legOfBar({ rotation: neighbour.id, leg: step > 0 ? 0 : neighbour.legs.length - 1 });
}

/** @type {(from: LegRef, step: number) => LegRef | undefined} The leg nearest in time, a row up or down. */
function across(from, step) {
  const leg = index().leg(from);
  const rows = listedRotations().flatMap((rotation) => segmentsOf(rotation).map((row) => ({ ...row, rotation })));
  const own = index().rotation(from);
  const row = rows[rows.findIndex(({ rotation, day }) => sameEntry(rotation, own) && day === leg?.day) + step];
  const distance = (/** @type {{arrival: number}} */ { arrival }) => Math.abs(arrival - (leg?.arrival ?? 0));
  return row && legOfBar({ rotation: row.rotation.id, leg: row.first + d3.minIndex(row.legs, distance) });
}

/** @type {(find: typeof along, step: number) => void} */
function move(find, step) {
  const top = topRotation();
  goTo(store.selected ? find(store.selected, step) : top && { rotation: top.id, leg: 0 });
}

function togglePin() {
  const leg = index().leg(store.selected);
  if (leg?.train && leg.nextTrain && !linkAfter(leg)?.through) {
    setLink(leg.train, leg.nextTrain, linkAfter(leg)?.required ? "none" : "required");
  }
}

function focusOffers() {
  update({ side: "train" });
  /** @type {HTMLElement | null} */ (document.querySelector(".offer, #refused"))?.focus();
}

/** @type {(event: KeyboardEvent) => (() => void) | undefined} */
function actionOf({ key, shiftKey, target }) {
  const inChart = target === byId("bars") || target === document.body;
  const chartKeys = {
    ArrowLeft: () => (shiftKey ? pan(-0.2) : move(along, -1)),
    ArrowRight: () => (shiftKey ? pan(0.2) : move(along, 1)),
    ArrowUp: () => move(across, -1),
    ArrowDown: () => move(across, 1),
    Enter: focusOffers,
  };
  /** @type {Record<string, () => void>} */
  const keys = {
    "/": () => byId("search").focus(),
    "+": () => zoomOnSelection(1.5),
    "=": () => zoomOnSelection(1.5),
    "-": () => zoomOnSelection(1 / 1.5),
    0: showUsualHours,
    p: togglePin,
    n: goToNextViolation,
    Escape: () => (inChart ? select(null) : byId("bars").focus()),
    ...(inChart ? chartKeys : {}),
  };
  return keys[key.length === 1 ? key.toLowerCase() : key];
}

/** @type {(factor: number) => void} */
export const zoomOnSelection = (factor) => zoom(factor, index().leg(store.selected)?.arrival);

export function startChartKeys() {
  document.addEventListener("keydown", (event) => {
    const plain = !event.ctrlKey && !event.metaKey && !event.altKey && !isTyping(event);
    const action = plain && store.view === "roster" && actionOf(event);
    if (action) {
      event.preventDefault();
      action();
    }
  });
}
