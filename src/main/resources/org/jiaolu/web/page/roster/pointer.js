// The mouse in both charts: a click selects, dragging a train swaps it, and dragging the background moves the hours.
/** @import {LegRef} from "../types.js" */
import { apply } from "../actions.js";
import { notify } from "../dialog.js";
import { byId, h } from "../dom.js";
import { store, update } from "../store.js";
import { t } from "../words.js";
import { chartScale } from "./bar-chart.js";
import { GUTTER, pan, zoom } from "./hours.js";
import { legName } from "./marks.js";
import { index, sameLeg } from "./plan-index.js";
import { select } from "./selection.js";
import { isWeek, legOfBar } from "./week.js";

const CLICK_PIXELS = 5;
const EDGE_PIXELS = 24;

/** @type {(target: EventTarget | null) => LegRef | null} */
function legAt(target) {
  const element = target instanceof Element ? target.closest(".leg") : null;
  return element ? legOfBar(/** @type {LegRef} */ (d3.select(element).datum())) : null;
}

/**
 * What dropping one leg on another asks for: a swap where both arrive at one station, and a connection where the
 * second leaves from there. While segments are on offer, it asks for their exchange.
 *
 * @type {(dragged: LegRef, target: LegRef | null) => string | null}
 */
function dropKind(dragged, target) {
  const [from, onto] = [index().leg(dragged), index().leg(target)];
  if (!from || !onto || sameLeg(dragged, target)) {
    return null;
  }
  if (store.offerKind === "segments") {
    return "segments";
  }
  return from.to === onto.to ? "swap" : from.to === onto.from ? "connect" : null;
}

/** @type {(dragged: LegRef, target: LegRef | null) => string} */
function dropCaption(dragged, target) {
  const [from, onto] = [dragged, target].map((ref) => index().leg(ref)).map((leg) => (leg ? legName(leg) : ""));
  const captions = {
    swap: t(`Swap what follows ${from} and ${onto}`, `交换 ${from} 与 ${onto} 的后续`),
    connect: t(`${from} goes on as ${onto}`, `${from} 接续 ${onto}`),
    segments: t(`Exchange the segments of ${from} and ${onto}`, `互换 ${from} 与 ${onto} 所在的交路段`),
  };
  return captions[/** @type {keyof captions} */ (dropKind(dragged, target))] ?? from;
}

/** @type {(event: MouseEvent) => void} */
function scrollNearEdge({ clientY }) {
  const bars = byId("bars");
  const { top, bottom } = bars.getBoundingClientRect();
  if (Math.abs(clientY - top) < EDGE_PIXELS) {
    bars.scrollTop -= EDGE_PIXELS / 2;
  } else if (Math.abs(clientY - bottom) < EDGE_PIXELS / 2) {
    bars.scrollTop += EDGE_PIXELS / 2;
  }
}

/** @type {(start: d3.D3DragEvent<HTMLElement, unknown, unknown>) => void} */
function follow(start) {
  /** @type {MouseEvent} */
  const press = start.sourceEvent;
  const dragged = legAt(press.target);
  const stateAtPress = store.state;
  const ghost = h("div", { id: "ghost" });
  let moved = false;
  byId("bars").focus({ preventScroll: true });
  if (dragged) {
    update({ side: "train" });
    select(dragged);
  }
  start.on("drag", ({ sourceEvent, dx }) => {
    moved ||= Math.hypot(sourceEvent.clientX - press.clientX, sourceEvent.clientY - press.clientY) > CLICK_PIXELS;
    if (moved && dragged) {
      const target = legAt(sourceEvent.target);
      ghost.textContent = dropCaption(dragged, target);
      ghost.style.translate = `${sourceEvent.clientX + 14}px ${sourceEvent.clientY + 14}px`;
      document.body.append(ghost);
      scrollNearEdge(sourceEvent);
    } else if (moved) {
      pan(-dx / chartScale().range()[1]);
    }
  });
  start.on("end", ({ sourceEvent }) => {
    ghost.remove();
    if (dragged && moved && store.state === stateAtPress) {
      drop(dragged, legAt(sourceEvent.target));
    } else if (!dragged && !moved) {
      const rotation =
        press.target instanceof Element && press.target.closest(".gutter, .heading, .gauge")?.closest(".rotation");
      select(rotation ? legOfBar({ rotation: rotation.getAttribute("data-rotation") ?? "", leg: 0 }) : null);
    }
  });
}

/** @type {(dragged: LegRef, target: LegRef | null) => void} */
function drop(dragged, target) {
  const kind = dropKind(dragged, target);
  const station = index().leg(dragged)?.to;
  if (kind) {
    const ranked = store.offers?.find(
      ({ edit }) => edit.kind === kind && sameLeg(edit.at, dragged) && sameLeg(edit.other, target),
    );
    apply(ranked?.edit ?? { kind, at: dragged, other: target, everyDay: isWeek() && store.everyDay });
  } else if (target && !sameLeg(dragged, target)) {
    notify(t(`Drop it on a train that arrives at or leaves ${station}.`, `请拖到在${station}终到或始发的车次上。`));
  }
}

/** @type {(event: WheelEvent) => void} */
function wheel(event) {
  const x = chartScale();
  if (event.ctrlKey || event.metaKey) {
    event.preventDefault();
    const anchor = x.invert(event.clientX - byId("charts").getBoundingClientRect().left - GUTTER);
    zoom(2 ** (-Math.sign(event.deltaY) * Math.min(Math.abs(event.deltaY) / 50, 0.4)), anchor);
  } else if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
    event.preventDefault();
    pan((event.deltaX || event.deltaY) / x.range()[1]);
  }
}

export function startPointer() {
  const drag = /** @type {d3.DragBehavior<HTMLElement, unknown, unknown>} */ (d3.drag());
  drag.container(byId("charts")).touchable(false).on("start", follow);
  d3.selectAll(["bar-rows", "diagram-picture", "axis"].map(byId)).call(drag);
  byId("charts").addEventListener("wheel", wheel, { passive: false });
}
