// The clock that the two charts share: its scale, its zoom and its ruler.
/** @import {Pen} from "./marks.js" */
import { roster, store, update } from "../store.js";
import { DAY, HOUR, clock, t } from "../words.js";
import { label } from "./marks.js";
import { isWeek } from "./week.js";

/** The width of the column of names at the left of both charts. */
export const GUTTER = 214;

const NARROWEST_SECONDS = HOUR;
const TICK_MINUTES = [5, 10, 30, 60, 120, 180, 360, 720];
const LEAST_TICK_PIXELS = 36;
const MOST_TRAINS_ACROSS = 18;
/** The whole day is given up only where less than this share of it can be read at once. */
const WORTH_ZOOMING = 0.6;

/** @typedef {d3.ScaleLinear<number, number>} Scale */

/** @type {(width: number) => Scale} From seconds to pixels right of the gutter. */
export const timeScale = (width) => d3.scaleLinear(store.hours, [0, Math.max(width - GUTTER, 1)]);

/** @type {(share: number) => [number, number]} The hours that hold this share of the legs, with room for labels. */
function hoursHolding(share) {
  const legs = roster()?.rotations.flatMap((rotation) => rotation.legs) ?? [];
  const from = d3.quantile(legs, 1 - share, (leg) => leg.departure) ?? 0;
  const until = d3.quantile(legs, share, (leg) => leg.arrival) ?? DAY;
  const margin = Math.max((until - from) * 0.075, HOUR / 2);
  return [from - margin * 0.7, until + margin];
}

/** A few sleepers must not squeeze the day of all the others. */
export function showUsualHours() {
  const all = hoursHolding(1);
  update({
    hours: all[1] - all[0] <= 26 * HOUR ? all : [hoursHolding(0.99)[0], Math.min(hoursHolding(0.95)[1] + HOUR, all[1])],
  });
}

/** A metro's day has too many trains to read at once, so it opens on as many hours as leave room for their numbers. */
export function showOpeningHours() {
  showUsualHours();
  const legs = roster()?.rotations.flatMap((rotation) => rotation.legs) ?? [];
  const legible = (d3.median(legs, (leg) => leg.arrival - leg.departure) ?? DAY) * MOST_TRAINS_ACROSS;
  const [from, until] = store.hours;
  if (legible < (until - from) * WORTH_ZOOMING) {
    showHours(from, legible);
  }
}

/** @type {(from: number, length: number) => void} */
function showHours(from, length) {
  const [earliest, latest] = hoursHolding(1);
  const shown = Math.min(Math.max(length, NARROWEST_SECONDS), latest - earliest);
  const start = Math.min(Math.max(from, earliest), latest - shown);
  update({ hours: [start, start + shown] });
}

/** @type {(factor: number, anchor?: number) => void} The moment `anchor` stays where it is on the screen. */
export function zoom(factor, anchor = d3.mean(store.hours) ?? 0) {
  const [from, until] = store.hours;
  const length = Math.max((until - from) / factor, NARROWEST_SECONDS);
  showHours(anchor - ((anchor - from) * length) / (until - from), length);
}

/** @type {(share: number) => void} Moves by a share of the hours in view. */
export function pan(share) {
  const [from, until] = store.hours;
  showHours(from + share * (until - from), until - from);
}

/** @type {(moment: number) => void} */
export function showTime(moment) {
  const [from, until] = store.hours;
  if (moment < from || moment > until) {
    showHours(moment - (until - from) * 0.7, until - from);
  }
}

/** @type {(x: Scale) => number[]} */
function ticks(x) {
  const step = 60 * (TICK_MINUTES.find((minutes) => x(minutes * 60) - x(0) >= LEAST_TICK_PIXELS) ?? 1440);
  const [from, until] = x.domain();
  return d3.range(Math.ceil(Math.max(from, 0) / step) * step, until, step);
}

/** @type {(plot: Pen, x: Scale, height: number) => void} The hour lines, and midnight. */
export function drawGrid(plot, x, height) {
  const lines = (/** @type {number[]} */ moments) =>
    moments.map((moment) => `M${Math.round(x(moment)) + 0.5} 0V${height}`).join("");
  const moments = ticks(x);
  plot.append("path").attr("class", "grid").attr("d", lines(moments));
  plot
    .append("path")
    .attr("class", "midnight")
    .attr("d", lines(moments.filter((moment) => moment % DAY === 0)));
}

/** @type {(svg: Pen, x: Scale) => void} */
export function drawRuler(svg, x) {
  const width = x.range()[1];
  const inside = ticks(x).filter((moment) => x(moment) > 14 && x(moment) < width - 14);
  svg.selectChildren().remove();
  label(svg, isWeek() ? t("Pattern", "交路模式") : t("Rotation", "交路"), 10, 15, "");
  label(svg, isWeek() ? t("Days", "星期") : t("Day", "日次"), GUTTER - 14, 15, "hour");
  inside.forEach((moment) => label(svg, clock(moment), GUTTER + x(moment), 15, "hour"));
  const notches = inside.map((moment) => `M${GUTTER + Math.round(x(moment)) + 0.5} 18v4`).join("");
  svg
    .append("path")
    .attr("class", "divider")
    .attr("d", `M0 22.5H${GUTTER + width}${notches}`);
}
