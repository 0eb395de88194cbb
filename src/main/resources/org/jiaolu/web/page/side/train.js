// The selected train, its connection, and the edits on offer, best first.
/** @import {Figures, Gauge, Leg, LegRef, Load, Offer, Violation} from "../types.js" */
import { apply, setLink } from "../actions.js";
import { showMore } from "../dialog.js";
import { button, byId, choices, h, pagedList } from "../dom.js";
import { change } from "../figures.js";
import { legName } from "../roster/marks.js";
import { index, linkAfter } from "../roster/plan-index.js";
import { goTo } from "../roster/selection.js";
import { store, update, work } from "../store.js";
import { DAY, HOUR, clock, duration, number, roundsToZero, say, stay, t } from "../words.js";

export function trainPanel() {
  const leg = index().leg(store.selected);
  if (!leg || !store.selected) {
    return [howTo(), advice()];
  }
  /** @type {[string, string][]} */
  const kinds = [
    ["swap", t("Swaps", "交换后续")],
    ["segments", t("Whole segment", "互换交路段")],
  ];
  if (work()?.maintenance) {
    kinds.push(["inspection", t("Inspection", "调整一级修")]);
  }
  const choose = (/** @type {string} */ offerKind) =>
    offerKind !== store.offerKind && update({ offerKind, offers: null, previewed: null });
  return [
    summary(store.selected, leg),
    h("div", { class: "joined wide" }, choices("offers", kinds, store.offerKind, choose)),
    store.offers?.length && store.offers.every(({ breaks }) => breaks.length > 0)
      ? h("p", { class: "padded quiet lead" }, t("Each of these would break a rule.", "以下调整均会造成违规。"))
      : null,
    offerList(),
  ];
}

function advice() {
  const lines = work()?.advice ?? [];
  return (
    lines.length > 0 &&
    h(
      "div",
      { id: "advice" },
      h("h2", { class: "padded" }, t("Advice", "建议")),
      pagedList(lines, (line) => h("p", { class: "row" }, say(line)), showMore),
    )
  );
}

const howTo = () =>
  h(
    "div",
    { class: "padded quiet" },
    h(
      "p",
      {},
      t("Select a train to see each possible swap, best first.", "选择一个车次，即可按优劣顺序查看所有可行的交换。"),
    ),
    h(
      "p",
      {},
      t(
        "Or drag it onto a train that arrives at the same station, to swap what follows them; or onto one that leaves from there, to connect the two.",
        "也可以把它拖到同站终到的车次上，交换两者的后续；或拖到该站始发的车次上，使两者接续。",
      ),
    ),
    h("p", {}, t("Every change is saved at once, and can be undone.", "每次修改都会立即保存，并且可以撤销。")),
  );

/** @type {(ref: LegRef, leg: Leg) => HTMLElement} */
function summary(ref, leg) {
  const after = index().after(ref);
  const next = index().leg(after);
  const rotation = index().rotation(ref);
  const facts = [
    t(`${ref.rotation}, day ${leg.day}`, `${ref.rotation} 第 ${leg.day} 天`),
    rotation?.type,
    leg.km !== null && `${number(leg.km)} km`,
    leg.units > 1 && t("coupled", "重联"),
  ];
  const inspected = work()?.maintenance && after.leg === 0;
  const pause = inspected ? t(" with level 1", "（一级修）") : leg.nights > 0 ? t(" overnight", "（过夜）") : "";
  return h(
    "div",
    { id: "train", class: "padded" },
    h("h2", {}, legName(leg), h("small", {}, facts.filter(Boolean).join(" · "))),
    h("p", {}, `${leg.from} ${clock(leg.departure)} → ${leg.to} ${clock(leg.arrival)}`),
    h(
      "div",
      { class: "connection" },
      h(
        "span",
        { class: "spring" },
        t(`${stay(leg.staySeconds)}${pause}, then `, `停留 ${stay(leg.staySeconds)}${pause}，接 `),
        next && button(legName(next), () => goTo(after), { id: "next-leg", class: "link" }),
      ),
      linkButtons(leg),
    ),
    waitButton(ref, leg),
  );
}

/** @type {(ref: LegRef, leg: Leg) => HTMLElement | false} A day's wait mends a short turn, at the cost of a unit. */
function waitButton(ref, leg) {
  const rotation = index().rotation(ref);
  const waits = leg.staySeconds >= DAY;
  const name = waits
    ? t("Leave without the day's wait", "不再多停一天")
    : t("Wait a day, with one more unit", "多停一天（多用一组车）");
  return (
    (waits || Boolean(rotation && index().brokenAfter(rotation, leg))) &&
    button(name, () => apply({ kind: "wait", at: ref, days: waits ? 0 : 1 }), { id: "wait", class: "link" })
  );
}

/** @type {(leg: Leg) => HTMLElement[]} */
function linkButtons(leg) {
  const { train, nextTrain } = leg;
  if (!train || !nextTrain) {
    return [];
  }
  const required = linkAfter(leg)?.required;
  const toggle = (
    /** @type {"required" | "forbidden"} */ kind,
    /** @type {boolean} */ on,
    /** @type {string} */ name,
    /** @type {string} */ title,
  ) =>
    button(name, () => setLink(train, nextTrain, on ? "none" : kind), {
      id: `link-${kind}`,
      "aria-pressed": String(on),
      title,
    });
  return [
    toggle(
      "required",
      required === true,
      t("Pin", "锁定"),
      t(`${train} must be followed by ${nextTrain}`, `${train} 必须接续 ${nextTrain}`),
    ),
    toggle(
      "forbidden",
      required === false,
      t("Forbid", "禁止"),
      t(`${train} may not be followed by ${nextTrain}`, `${train} 不得接续 ${nextTrain}`),
    ),
  ];
}

function offerList() {
  if (!store.offers) {
    return h("p", { class: "padded quiet" }, t("Working them out…", "正在计算…"));
  }
  if (store.offers.length === 0) {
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
  const list = pagedList(store.offers, offerCard, showMore);
  list.id = "offers";
  list.addEventListener("keydown", (event) => {
    const item = event.target instanceof Element ? event.target.closest("li") : null;
    const neighbour = { ArrowDown: item?.nextElementSibling, ArrowUp: item?.previousElementSibling }[event.key];
    if (neighbour) {
      event.preventDefault();
      neighbour.querySelector("button")?.focus();
    }
  });
  return list;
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
      h("strong", {}, say(offer.title)),
      h("span", {}, say(offer.detail)),
      h("span", { class: "effects" }, effects(offer.change)),
      ...offer.loads.map(loadLine),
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
    ["spread", t("spread", "极差"), true],
    ["deviation", t("dev.", "标准差"), !roundsToZero(difference.deviation)],
  ];
  return shown
    .filter(([, , show]) => show)
    .map(([key, name]) => h("span", {}, `${name} `, change(key, difference[key])));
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
