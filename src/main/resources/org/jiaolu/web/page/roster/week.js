// The days of a week's plan, and its patterns: rotations that do the same work on different weekdays, and stand once.
/** @import {Leg, LegRef, Rotation} from "../types.js" */
import { roster, store } from "../store.js";
import { t } from "../words.js";
import { index } from "./plan-index.js";

export const WEEK_DAYS = 7;

const ENGLISH = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const CHINESE = "一二三四五六日";

export const periodDays = () => roster()?.periodDays ?? 1;

export const isWeek = () => periodDays() === WEEK_DAYS;

/** @type {(day: number) => string} From 0 for Monday. */
export const weekdayName = (day) => t(ENGLISH[day], `周${CHINESE[day]}`);

/** @type {(days: number[]) => string} `Mon–Thu, Sat`, as on paper. */
export function weekdayNames(days) {
  const sorted = d3.sort(new Set(days));
  if (sorted.length === WEEK_DAYS) {
    return t("daily", "每天");
  }
  const runs = d3.groups(sorted, (day, place) => day - place).map(([, run]) => run.map(weekdayName));
  return runs.flatMap((run) => (run.length < 3 ? run : run[0] + t("–", "至") + run.at(-1))).join(t(", ", "、"));
}

/** @type {(rotation: Rotation, day: number) => number} The day of the period on which one of its own days falls. */
export const weekdayOf = (rotation, day) => (rotation.firstDay + day - 1) % periodDays();

/** @type {(ref: LegRef | null | undefined) => number | undefined} */
export function weekdayOfLeg(ref) {
  const [rotation, leg] = [index().rotation(ref), index().leg(ref)];
  return rotation && leg && weekdayOf(rotation, leg.day);
}

/** The weekday that the charts are narrowed to; null while they show the patterns of the whole week. */
export const shownWeekday = () => (isWeek() && store.filter.weekday ? Number(store.filter.weekday) : null);

export const showsPatterns = () => isWeek() && shownWeekday() === null;

/** @type {(rotation: Rotation) => Rotation[]} The rotations that one entry of the chart stands for. */
export const standsFor = (rotation) => (showsPatterns() ? index().members(rotation) : [rotation]);

/** @type {(rotation: Rotation, day: number) => string} The weekdays of one of its rows in the chart. */
export const rowWeekdays = (rotation, day) => weekdayNames(standsFor(rotation).map((each) => weekdayOf(each, day)));

/** @type {(a: Rotation | undefined, b: Rotation | undefined) => boolean} Whether one entry of the chart shows both. */
export const sameEntry = (a, b) => Boolean(a && b && (a === b || (showsPatterns() && a.pattern === b.pattern)));

/** @type {(a: LegRef | null | undefined, b: LegRef | null | undefined) => boolean} Whether one bar shows both. */
export const sameBar = (a, b) => a?.leg === b?.leg && sameEntry(index().rotation(a), index().rotation(b));

/** @type {(bar: LegRef) => LegRef} The leg that a pattern's bar means: that of the selected weekday, where it runs then. */
export function legOfBar(bar) {
  const rotation = index().rotation(bar);
  const legs = (rotation ? standsFor(rotation) : []).map(({ id }) => ({ rotation: id, leg: bar.leg }));
  const offered = store.offers?.find(({ edit }) => sameBar(edit.other, bar))?.edit.other;
  return legs.find((leg) => weekdayOfLeg(leg) === weekdayOfLeg(store.selected)) ?? offered ?? bar;
}

/** @type {(rotation: Rotation) => string} What follows an entry of the chart, with the weekdays where that differs. */
export function onward(rotation) {
  const following = standsFor(rotation).flatMap(({ next }) => index().rotations.get(next) ?? []);
  return d3
    .groups(following, ({ pattern }) => pattern)
    .map(([name, alike]) => (isWeek() ? `${name} (${weekdayNames(alike.map(({ firstDay }) => firstDay))})` : name))
    .join(t("; ", "；"));
}

/** @type {(rotation: Rotation, leg: Leg) => boolean} Whether another train follows it than at the start, on a day shown. */
export function changedAfter(rotation, leg) {
  const days = index().changedDays.get(leg.train ?? "");
  return Boolean(days && standsFor(rotation).some((each) => days.includes(weekdayOf(each, leg.day))));
}
