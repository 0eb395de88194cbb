// Draws the circulation diagram (交路图): a line for each terminus, slanted trains and turnaround brackets. All days of a
// rotation lie on one clock, so that the trains of two rotations can be seen to meet.
/** @import {Leg, Rotation} from "../types.js" */
/** @import {Scale} from "./hours.js" */
/** @import {Pen} from "./marks.js" */
import { work } from "../store.js";
import { clock, shortened, bareStay, t, textWidth } from "../words.js";
import { GUTTER, drawGrid } from "./hours.js";
import { describe, label, linkSign, mark } from "./marks.js";
import { index, linkAfter, segmentsOf } from "./plan-index.js";
import { drawHeading } from "./rotation-bars.js";
import { isWeek, rowWeekdays } from "./week.js";

const MARGIN = 34;
const HEADING_HEIGHT = 36;
const LANE_HEIGHT = 11;
const LANES = 3;
const FONT = 10;
/** Where along its line a train's number may stand, by preference. */
const NAME_PLACES = [0.28, 0.72, 0.5];
const NAME_CLEARANCE = 24;

/** @typedef {{rotation: Rotation, tone: string, faint: boolean}} Thread A rotation, and how it is drawn. */

/** @type {(stations: string[], least: number) => number} */
export const diagramHeight = (stations, least) => Math.max(least, 2 * MARGIN + (stations.length - 1) * 24);

/** @type {(svg: Pen, threads: Thread[], stations: string[], x: Scale, height: number, top?: number) => void} */
export function drawCirculation(svg, threads, stations, x, height, top = 0) {
  const width = x.range()[1];
  const scale = d3.scalePoint(stations, [MARGIN + top, height - MARGIN]);
  const y = (/** @type {string} */ station) => Math.round(scale(station) ?? 0) + 0.5;
  svg
    .classed("circulation", true)
    .attr("width", GUTTER + width)
    .attr("height", height)
    .selectChildren()
    .remove();
  svg.append("rect").attr("class", "gutter").attr("width", GUTTER).attr("height", height);
  const plot = svg.append("svg").attr("x", GUTTER).attr("width", width).attr("height", height);
  drawGrid(plot, x, height);
  for (const station of stations) {
    plot
      .append("path")
      .attr("class", "terminus")
      .attr("d", `M0 ${y(station)}H${width}`);
    label(svg, shortened(station, 12, 105), GUTTER - 8, y(station) + 4, "terminus-name")
      .append("title")
      .text(station);
  }
  const sheet = new Sheet(x, y, (top + height) / 2);
  const [lines, lettering] = [plot.append("g"), plot.append("g").attr("class", "lettering")];
  for (const thread of d3.sort(threads, ({ faint }) => !faint)) {
    const pen = (/** @type {Pen} */ layer) =>
      layer.append("g").attr("class", `thread-of ${thread.faint ? "faint" : thread.tone}`);
    sheet.draw(pen(lines), thread.faint ? null : pen(lettering), thread.rotation);
  }
}

/** @type {(svg: Pen, threads: Thread[]) => void} Says which line is which rotation. */
export function drawKey(svg, threads) {
  label(svg, t("Diagram", "交路图"), 10, 18, "caption");
  threads
    .filter(({ faint }) => !faint)
    .forEach(({ rotation, tone }, line) => {
      const key = svg
        .append("g")
        .attr("class", `key ${tone}`)
        .attr("transform", `translate(10,${34 + line * 15})`);
      key.append("path").attr("d", "M0 -3H18");
      label(key, shortened(rotation.pattern, 11, 70), 23, 1, "");
    });
}

/** @type {(rotation: Rotation) => number} */
export const ownDiagramHeight = (rotation) => HEADING_HEIGHT + diagramHeight(index().stationsAlong(rotation.legs), 150);

/** @type {(svg: Pen, rotation: Rotation, x: Scale) => void} */
export function drawOwnDiagram(svg, rotation, x) {
  const threads = [{ rotation, tone: "tone-0", faint: false }];
  const height = ownDiagramHeight(rotation);
  drawCirculation(svg, threads, index().stationsAlong(rotation.legs), x, height, HEADING_HEIGHT);
  svg.classed("rotation", true).attr("data-rotation", rotation.id);
  svg
    .append("path")
    .attr("class", "divider")
    .attr("d", `M0 ${height - 0.5}H${GUTTER + x.range()[1]}`);
  drawHeading(svg, rotation);
}

/** Draws rotations onto one diagram, and keeps the brackets at each station from covering each other. */
class Sheet {
  /** @type {Map<string, number[][]>} The stretches taken, by station and lane. */
  taken = new Map();
  /** @type {number[][]} The centres of the train numbers written so far. */
  names = [];

  /**
   * @param {Scale} x
   * @param {(station: string) => number} y
   * @param {number} middle brackets turn away from this height
   */
  constructor(x, y, middle) {
    this.x = x;
    this.y = y;
    this.middle = middle;
  }

  /** @type {(pen: Pen, lettering: Pen | null, rotation: Rotation) => void} Without lettering, just the lines. */
  draw = (pen, lettering, rotation) => {
    for (const { day, first, legs } of segmentsOf(rotation)) {
      legs.forEach((leg, place) => this.train(pen, lettering, rotation, first + place));
      if (lettering) {
        legs.slice(1).forEach((next, place) => this.bracket(lettering, rotation, legs[place], next));
        this.ends(pen, rotation, day, legs[0], legs[legs.length - 1]);
      }
    }
  };

  /** @type {(pen: Pen, lettering: Pen | null, rotation: Rotation, place: number) => void} */
  train = (pen, lettering, rotation, place) => {
    const leg = rotation.legs[place];
    const [x1, y1, x2, y2] = [this.x(leg.departure), this.y(leg.from), this.x(leg.arrival), this.y(leg.to)];
    const bulge = y1 !== y2 ? 0 : y1 < this.middle ? 20 : -20;
    const line = `M${x1} ${y1}L${(x1 + x2) / 2} ${(y1 + y2) / 2 + bulge}L${x2} ${y2}`;
    const run = pen
      .append("g")
      .datum({ rotation: rotation.id, leg: place })
      .attr("class", `leg${leg.train ? "" : " empty"}${leg.units > 1 ? " pair" : ""}`)
      .attr("data-train", leg.train)
      .attr("data-badge", [x1 + (x2 - x1) * 0.88, y1 + (y2 - y1) * 0.88].join());
    run.append("path").attr("class", "reach").attr("d", line);
    run.append("path").attr("class", "run").attr("d", line);
    run.append("title").text(`${rotation.pattern} · ${describe(leg)}`);
    const name = leg.train ?? t("empty", "回送");
    const length = Math.hypot(x2 - x1, y2 - y1);
    if (lettering && length > textWidth(name, FONT) - 6) {
      const places = length > 2.4 * textWidth(name, FONT) && !bulge ? NAME_PLACES : [0.5];
      const centre = this.clearest(places.map((along) => [x1 + (x2 - x1) * along, y1 + (y2 - y1) * along + bulge]));
      const angle = (Math.atan2(y2 - y1, x2 - x1) * 180) / Math.PI;
      const spot = `translate(${centre}) rotate(${angle})`;
      label(lettering, name, 0, -3, leg.train ? "name" : "name empty").attr("transform", spot);
    }
  };

  /** @type {(centres: number[][]) => number[]} Takes the first that is clear of other numbers, or else the clearest. */
  clearest = (centres) => {
    const room = (/** @type {number[]} */ [x, y]) =>
      d3.min([NAME_CLEARANCE, ...this.names.map(([a, b]) => Math.hypot(x - a, y - b))]);
    const centre = centres[d3.maxIndex(centres, room)];
    this.names.push(centre);
    return centre;
  };

  /** @type {(station: string, from: number, until: number) => number} The height of a free lane beside a station. */
  lane = (station, from, until) => {
    const lanes = d3.range(LANES).map((lane) => `${lane} ${station}`);
    const clashes = (/** @type {string} */ key) =>
      this.taken.get(key)?.filter(([a, b]) => a < until && from < b).length ?? 0;
    const lane = d3.minIndex(lanes, clashes);
    this.taken.set(lanes[lane], [...(this.taken.get(lanes[lane]) ?? []), [from, until]]);
    return this.y(station) + (this.y(station) < this.middle ? -1 : 1) * (6 + lane * LANE_HEIGHT);
  };

  /** @type {(pen: Pen, rotation: Rotation, leg: Leg, next: Leg) => void} */
  bracket = (pen, rotation, leg, next) => {
    const [from, until] = [this.x(leg.arrival), this.x(next.departure)];
    const minutes = bareStay(leg.staySeconds);
    const right = Math.max(from, until);
    const inside = until - from > textWidth(minutes, FONT) + 10;
    const level = this.lane(leg.to, from - 2, inside ? right : right + textWidth(minutes, FONT) + 3);
    const broken = index().brokenAfter(rotation, leg);
    pen
      .append("path")
      .attr("class", "bracket")
      .attr("d", `M${from} ${this.y(leg.to)}V${level}H${until}V${this.y(next.from)}`);

    const place = inside ? (from + until) / 2 : right + 2;
    label(pen, minutes, place, level + 3.5, `stay${inside ? "" : " last"}${broken ? " broken" : ""}`);
    const sign = broken ? "breach" : linkSign(linkAfter(leg));
    if (sign) {
      mark(pen, sign, from - 8, level);
    }
  };

  /** @type {(pen: Pen, rotation: Rotation, day: number, first: Leg, last: Leg) => void} */
  ends = (pen, rotation, day, first, last) => {
    const start = this.x(first.departure);
    const weekdays = isWeek() ? rowWeekdays(rotation, day) : "";
    const opening = this.lane(first.from, start - 12 - textWidth(weekdays, FONT), start + 3);
    pen
      .append("path")
      .attr("class", "bracket")
      .attr("d", `M${start} ${this.y(first.from)}V${opening}h-3`);
    const badge = pen
      .append("g")
      .attr("class", "day-badge")
      .attr("transform", `translate(${start - 8},${opening})`);
    badge.append("circle").attr("r", 5.5);
    label(badge, String(day), 0, 3, "");
    const cramped = start > 0 && start - 16 < textWidth(weekdays, FONT);
    const aside = !cramped ? 0 : this.y(first.from) < this.middle ? -12 : 12;
    label(pen, weekdays, cramped ? textWidth(weekdays, FONT) + 4 : start - 16, opening + 3.5 + aside, "weekday");
    badge
      .append("title")
      .text(t(`${rotation.pattern}, day ${day}`, `${rotation.pattern} 第 ${day} 天`) + ` · ${clock(first.departure)}`);

    const end = this.x(last.arrival);
    const closing = this.lane(last.to, end - 3, end + 18);
    const inspected = work()?.maintenance && last === rotation.legs.at(-1);
    pen
      .append("path")
      .attr("class", "bracket")
      .attr("d", `M${end} ${this.y(last.to)}V${closing}h4`);
    if (inspected || last.nights > 0) {
      mark(pen, inspected ? "inspection" : "night", end + 10, closing);
    }
    if (index().brokenAfter(rotation, last)) {
      mark(pen, "breach", end + 26, closing);
    }
  };
}
