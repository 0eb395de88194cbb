// The selected train, its connection, and the edits on offer, best first.
/** @import {Leg, LegRef} from "../types.js" */
import { apply, setLink } from "../actions.js";
import { showMore } from "../dialog.js";
import { button, choices, h, pagedList } from "../dom.js";
import { describeFormation, describeTurn, legName } from "../roster/marks.js";
import { index, linkAfter } from "../roster/plan-index.js";
import { goTo } from "../roster/selection.js";
import { WEEK_DAYS, isWeek, periodDays, weekdayName, weekdayOfLeg } from "../roster/week.js";
import { store, update, work } from "../store.js";
import { DAY, clock, number, say, stay, t } from "../words.js";
import { offerList } from "./offers.js";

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
    isWeek() && store.offerKind === "swap" && reachChoice(weekdayOfLeg(store.selected) ?? 0),
    offerList(),
  ];
}

/** @type {(weekday: number, name?: string) => HTMLElement} On which days a swap holds. */
export function reachChoice(weekday, name = "reach") {
  const day = weekdayName(weekday);
  /** @type {[string, string][]} */
  const reaches = [
    ["all", t("All days both run", "两车同开的各天")],
    ["one", t(`${day} only`, `仅${day}`)],
  ];
  const choose = (/** @type {string} */ reach) =>
    store.everyDay !== (reach === "all") && update({ everyDay: reach === "all", offers: null, previewed: null });
  return h("div", { class: "joined wide" }, choices(name, reaches, store.everyDay ? "all" : "one", choose));
}

/** @type {(ref: LegRef, train: string) => HTMLElement} The days on which it runs, each leading to that day's unit. */
function runningDays(ref, train) {
  const runs = index().legsOfTrain.get(train) ?? [];
  const pattern = index().rotation(ref)?.pattern;
  const day = (/** @type {number} */ weekday) => {
    const units = runs.filter((run) => weekdayOfLeg(run) === weekday);
    const unit = units.find((run) => index().rotation(run)?.pattern === pattern) ?? units[0];
    const name = index().rotation(unit)?.pattern;
    return button([weekdayName(weekday), h("small", {}, name ?? "–")], () => goTo(unit), {
      id: `run-${weekday}`,
      "aria-pressed": String(weekday === weekdayOfLeg(ref)),
      disabled: !unit,
    });
  };
  return h("div", { id: "runs", class: "joined" }, d3.range(WEEK_DAYS).map(day));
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
  const name = isWeek() ? `${rotation?.pattern} (${ref.rotation})` : ref.rotation;
  const nextDay = weekdayOfLeg(after) ?? 0;
  const facts = [
    isWeek() && weekdayName(weekdayOfLeg(ref) ?? 0),
    t(`${name}, day ${leg.day}`, `${name} 第 ${leg.day} 天`),
    rotation?.type,
    leg.km !== null && `${number(leg.km)} km`,
    leg.units > 1 && !leg.formation && t("coupled", "重联"),
  ];
  const inspected = work()?.maintenance && after.leg === 0;
  const pause = inspected ? t(" with level 1", "（一级修）") : leg.nights > 0 ? t(" overnight", "（过夜）") : "";
  return h(
    "div",
    { id: "train", class: "padded" },
    h("h2", {}, legName(leg), h("small", {}, facts.filter(Boolean).join(" · "))),
    h("p", {}, `${leg.from} ${clock(leg.departure)} → ${leg.to} ${clock(leg.arrival)}`),
    leg.formation && h("p", { id: "formation" }, describeFormation(leg.formation)),
    isWeek() && leg.train && runningDays(ref, leg.train),
    h(
      "div",
      { class: "connection" },
      h(
        "span",
        { class: "spring" },
        t(`${stay(leg.staySeconds)}${pause}, then `, `停留 ${stay(leg.staySeconds)}${pause}，接 `),
        next && button(legName(next), () => goTo(after), { id: "next-leg", class: "link" }),
        nextDay !== weekdayOfLeg(ref) && t(` on ${weekdayName(nextDay)}`, `（${weekdayName(nextDay)}）`),
      ),
      linkButtons(leg),
    ),
    leg.turn && h("p", { id: "turn", class: "quiet" }, describeTurn(leg.turn)),
    waitButton(ref, leg),
  );
}

/** @type {(ref: LegRef, leg: Leg) => HTMLElement | false} A whole period's wait mends a short turn, at the cost of a unit. */
function waitButton(ref, leg) {
  const rotation = index().rotation(ref);
  const waits = leg.staySeconds >= periodDays() * DAY;
  const period = isWeek() ? t("week", "一周") : t("day", "一天");
  const name = waits
    ? t(`Leave without the ${period}'s wait`, `不再多停${period}`)
    : t(`Wait a ${period}, with one more unit`, `多停${period}（多用一组车）`);
  return (
    (waits || Boolean(rotation && index().brokenAfter(rotation, leg))) &&
    button(name, () => apply({ kind: "wait", at: ref, days: waits ? 0 : periodDays() }), { id: "wait", class: "link" })
  );
}

/** @type {(leg: Leg) => HTMLElement[]} */
function linkButtons(leg) {
  const { train, nextTrain } = leg;
  if (!train || !nextTrain || linkAfter(leg)?.through) {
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
