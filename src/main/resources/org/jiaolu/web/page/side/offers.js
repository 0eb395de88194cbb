// The edits on offer for the selected train, best first. Those that would break a rule are folded away.
/** @import {Figures, Gauge, Load, Offer, Violation} from "../types.js" */
import { apply } from "../actions.js";
import { showMore } from "../dialog.js";
import { button, byId, h, pagedList } from "../dom.js";
import { change } from "../figures.js";
import { index } from "../roster/plan-index.js";
import { isRefused } from "../roster/selection.js";
import { isWeek } from "../roster/week.js";
import { store, update, work } from "../store.js";
import { HOUR, duration, number, roundsToZero, say, t } from "../words.js";

/** @type {Offer[] | null} The offers whose refused ones the planner has unfolded. */
let unfolded = null;

export function offerList() {
  const { offers } = store;
  if (!offers) {
    return h("p", { class: "padded quiet" }, t("Working them out…", "正在计算…"));
  }
  if (offers.length === 0) {
    const reasons = {
      segments: t("No other segment runs between the same two stations.", "没有起止车站相同的其他交路段。"),
      inspection: t("No inspection can be moved to here or from here.", "此处没有可调整的一级修。"),
    };
    const reason = reasons[/** @type {keyof reasons} */ (store.offerKind)];
    return h(
      "p",
      { id: "offers", class: "padded quiet" },
      reason ?? t("No other unit arrives at this station.", "没有其他动车组终到该站。"),
    );
  }
  const open = offers.filter((offer) => !isRefused(offer));
  return h(
    "div",
    { id: "offers", onkeydown: moveFocus },
    open.length === 0 && h("p", { class: "padded quiet lead" }, t("None keeps every rule.", "没有不违规的调整。")),
    pagedList(open, offerCard, showMore),
    open.length < offers.length && refusedList(offers),
  );
}

/** @type {(offers: Offer[]) => HTMLElement} Its cards are made only once it is unfolded. */
function refusedList(offers) {
  const refused = offers.filter(isRefused);
  const title = t(`${refused.length} that would break a rule`, `${refused.length} 项会造成违规的调整`);
  const summary = h("summary", { id: "refused", class: "row" }, title);
  const details = h("details", { open: unfolded === offers }, summary);
  const fillIn = () =>
    details.open && !details.querySelector("ul") && details.append(pagedList(refused, offerCard, showMore));
  details.addEventListener("toggle", () => {
    unfolded = details.open ? offers : null;
    fillIn();
  });
  fillIn();
  return details;
}

/** @type {(event: KeyboardEvent) => void} */
function moveFocus(event) {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) {
    event.preventDefault();
    const stops = [...byId("offers").querySelectorAll("button, summary")];
    /** @type {HTMLElement | undefined} */ (stops[stops.findIndex((stop) => stop === event.target) + step])?.focus();
  }
}

/** @type {(offer: Offer, place: number) => HTMLElement} */
function offerCard(offer, place) {
  const breaks = offer.breaks.length > 0;
  const preview = () => update({ previewed: offer.edit.other ?? null });
  const endPreview = () => update({ previewed: null });
  const take = () => apply(offer.edit).then(() => store.view === "roster" && byId("bars").focus());
  return button(
    [
      h("span", { class: "place" }, breaks ? "✕" : String(place + 1)),
      h("strong", {}, offer.weekdays && h("span", { class: "weekdays" }, say(offer.weekdays)), say(offer.title)),
      h("span", {}, say(offer.detail)),
      h("span", { class: "effects" }, effects(offer.change)),
      ...(isWeek() && offer.loads.length > 0 ? fullest(offer.loads) : offer.loads).map(loadLine),
      ...d3.groups(offer.breaks, ({ kind }) => kind).map(([, alike]) => breachLine(alike)),
    ],
    take,
    {
      class: breaks ? "row offer breaks" : "row offer",
      "data-other": index().leg(offer.edit.other)?.train,
      onmouseenter: preview,
      onfocus: preview,
      onmouseleave: endPreview,
      onblur: endPreview,
    },
  );
}

/** @type {(alike: Violation[]) => HTMLElement} The first of one kind stands for them all. */
const breachLine = ([first, ...others]) =>
  h(
    "span",
    { class: "breach" },
    h("b", {}, say(first.rule), others.length > 0 && ` ×${others.length + 1}`),
    t(". ", "。"),
    say(first.message),
  );

/** @type {(difference: Figures) => HTMLElement[]} Units, inspections and balance always; the rest where it changes. */
function effects(difference) {
  /** @type {[keyof Figures, string, boolean][]} */
  const shown = [
    ["violations", t("broken rules", "违规"), difference.violations < 0],
    ["units", t("units", "动车组"), true],
    ["emptyKm", t("empty km", "回送公里"), !roundsToZero(difference.emptyKm)],
    ["inspections", t("inspections", "一级修"), work()?.maintenance ?? false],
    ["spread", t("busiest less lightest", "忙闲相差"), true],
    ["deviation", t("deviation", "一般偏差"), !roundsToZero(difference.deviation)],
  ];
  return shown
    .filter(([, , show]) => show)
    .map(([key, name]) => h("span", {}, `${name} `, change(key, difference[key])));
}

/** @type {(loads: Load[]) => Load[]} A swap in a week changes many rotations, of which the fullest by each limit tells. */
function fullest(loads) {
  const greatest = (/** @type {"km" | "hours" | "utilisationHours"} */ kind) =>
    d3.greatest(loads, (load) => load[kind].value - (load[kind].limit ?? 0))?.[kind] ?? loads[0][kind];
  const [km, hours, utilisationHours] = [greatest("km"), greatest("hours"), greatest("utilisationHours")];
  const id = km.limit === null ? t("Longest", "最长") : t("Least", "最小");
  return [{ ...loads[0], id, km, hours, utilisationHours }];
}

/** @type {(load: Load) => HTMLElement} How far a rotation would stay within each of its limits. */
function loadLine({ id, km, hours, utilisationHours }) {
  const time = (/** @type {number} */ value) => duration(value * HOUR);
  const margin = (/** @type {Gauge} */ { value, limit }) => (limit ?? 0) - value;
  const inUse = t(" in use", " 运用");
  if (km.limit === null) {
    return h(
      "span",
      { class: "quiet load" },
      `${id}: ${number(km.value)} km · ${time(utilisationHours.value)}${inUse}`,
    );
  }
  const margins = [
    `${number(Math.floor(margin(km) + 1e-6))} km`,
    time(margin(hours)),
    utilisationHours.limit !== null && time(margin(utilisationHours)) + inUse,
  ];
  return h("span", { class: "quiet load" }, t(`${id} margin: `, `${id} 余量：`), margins.filter(Boolean).join(" · "));
}
