// Ties the bar chart and the circulation diagram to the page's state.
import { byId, fill, oncePerFrame } from "../dom.js";
import { roster, store, update, watch, watchView, work } from "../store.js";
import { chartKind, drawBarsInView, highlightBars, layOutBars, revealBar } from "./bar-chart.js";
import { startChartKeys } from "./chart-keys.js";
import { drawDiagram, followScroll, revealInDiagram } from "./diagram-pane.js";
import { NO_FILTER } from "./filter.js";
import { showOpeningHours } from "./hours.js";
import { startPointer } from "./pointer.js";
import { startSelection } from "./selection.js";
import { drawTools, forgetSearch, legend } from "./tools.js";
import { showsUnitWeeks, startUnitWeeks } from "./unit-weeks.js";

/** @type {string | undefined} */
let framedWork;

/** Another piece of work starts with its own hours, and without the filters and search of the last. */
function frameNewWork() {
  if (roster() && work()?.id !== framedWork) {
    framedWork = work()?.id;
    update({ filter: NO_FILTER, selected: null });
    forgetSearch();
    showOpeningHours();
  }
}

function layOut() {
  byId("charts").hidden = byId("legend").hidden = showsUnitWeeks();
  if (store.view === "roster" && !showsUnitWeeks()) {
    byId("charts").className = chartKind();
    layOutBars();
    drawDiagram();
  }
}

export function startRosterView() {
  watch(["state"], frameNewWork);
  watchView("roster", ["state", "filter", "charts"], drawTools);
  watchView("roster", ["state", "filter", "charts"], layOut);
  watchView("roster", ["state"], () => fill(byId("legend"), legend()));
  watch(["hours"], oncePerFrame(layOut));
  watchView("roster", ["selected", "filter", "charts"], () => revealBar(store.selected));
  watchView("roster", ["selected", "previewed", "offers"], highlightBars);
  watchView("roster", ["selected", "previewed"], drawDiagram);
  watchView("roster", ["selected"], revealInDiagram);
  new ResizeObserver(layOut).observe(byId("charts"));
  byId("bars").addEventListener("scroll", () => {
    drawBarsInView();
    followScroll();
  });
  startSelection();
  startUnitWeeks();
  startPointer();
  startChartKeys();
}
