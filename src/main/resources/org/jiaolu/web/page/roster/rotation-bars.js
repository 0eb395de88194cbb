// Draws one rotation of the bar chart: its figures at the left, and a row of bars for each day.
/** @import {Gauge, Leg, Rotation} from "../types.js" */
/** @import {Scale} from "./hours.js" */
/** @import {Pen, Sign} from "./marks.js" */
import { work } from "../store.js";
import { HOUR, clock, duration, number, shortened, bareStay, t, textWidth } from "../words.js";
import { GUTTER, drawGrid } from "./hours.js";
import { describe, label, labelRoom, linkSign, mark } from "./marks.js";
import { index, linkAfter, segmentsOf } from "./plan-index.js";
import { changedAfter, isWeek, onward, rowWeekdays, shownWeekday, standsFor, weekdayOf } from "./week.js";

const DAY_HEIGHT = 40;
const BAR_TOP = 13;
const BAR_HEIGHT = 16;
const BAR_MIDDLE = BAR_TOP + BAR_HEIGHT / 2;
const FONT = 10;
const SIGN_WIDTH = 12;
const GAUGE_HEIGHT = 13;
const GAUGE_WIDTH = 52;
const WEEK_GAUGE_WIDTH = 30;
const WEEKDAYS_WIDTH = 56;

/** @type {(rotation: Rotation) => number} */
export function rotationHeight(rotation) {
  const days = new Set(rotation.legs.map((leg) => leg.day)).size;
  const gauges = rotation.load.utilisationHours.limit === null ? 2 : 3;
  return Math.max(days * DAY_HEIGHT + 5, 24 + gauges * GAUGE_HEIGHT);
}

/** @type {(rotation: Rotation, leg: number) => [number, number]} The top and bottom of a leg's row in its rotation. */
export function rowOf(rotation, leg) {
  const row = segmentsOf(rotation).findIndex(({ day }) => day === rotation.legs[leg].day);
  return [row * DAY_HEIGHT, (row + 1) * DAY_HEIGHT + 10];
}

/** @type {(svg: Pen, rotation: Rotation, x: Scale) => void} */
export function drawRotationBars(svg, rotation, x) {
  const height = rotationHeight(rotation);
  const width = x.range()[1];
  svg
    .attr("class", "rotation")
    .attr("data-rotation", rotation.id)
    .attr("width", GUTTER + width)
    .attr("height", height);
  svg.append("rect").attr("class", "gutter").attr("width", GUTTER).attr("height", height);
  drawHeading(svg, rotation);
  const plot = svg.append("svg").attr("x", GUTTER).attr("width", width).attr("height", height);
  drawGrid(plot, x, height);
  segmentsOf(rotation).forEach(({ day, first, legs }, row) => {
    const top = row * DAY_HEIGHT + 2;
    const otherDay = shownWeekday() !== null && shownWeekday() !== weekdayOf(rotation, day);
    const pen = plot.append("g").attr("transform", `translate(0,${top})`).classed("other-day", otherDay);
    drawSegment(pen, rotation, first, legs, x);
    if (isWeek()) {
      drawWeekdays(svg, rowWeekdays(rotation, day), top + BAR_MIDDLE + 4, otherDay);
    } else {
      label(svg, String(day), GUTTER - 9, top + BAR_MIDDLE + 4, "day");
    }
  });
  svg
    .append("path")
    .attr("class", "divider")
    .attr("d", `M0 ${height - 0.5}H${GUTTER + width}`);
}

/** @type {(svg: Pen, weekdays: string, y: number, otherDay: boolean) => void} On as many lines as they need. */
function drawWeekdays(svg, weekdays, y, otherDay) {
  const lines = [""];
  for (const part of weekdays.split(/(?<=[,、])/)) {
    const fits = textWidth(lines[lines.length - 1] + part, FONT) <= WEEKDAYS_WIDTH || !lines[0];
    lines.push(fits ? lines.pop() + part : part.trim());
  }
  lines.forEach((line, place) =>
    label(svg, line, GUTTER - 4, y + (place - (lines.length - 1) / 2) * 11, `weekday${otherDay ? " other-day" : ""}`),
  );
}

/** @type {(svg: Pen, rotation: Rotation) => void} */
export function drawHeading(svg, rotation) {
  const { id, pattern, type, fromDepot, toDepot, homeDepot, load, days } = rotation;
  const following = [...new Set(standsFor(rotation).map(({ next }) => index().rotations.get(next)?.pattern))].join("/");
  const broken = index().violationsOf.has(id);
  const name = shortened(pattern, 13, 90);
  const sequel = following === pattern ? "" : shortened(`→${following}`, FONT, 60);
  const facts = [type, homeDepot].filter(Boolean).join(" · ");
  const depots = fromDepot === toDepot ? "" : ` (${fromDepot} → ${toDepot})`;
  const heading = label(svg, "", broken ? 26 : 10, 16, "heading");
  const room =
    GUTTER - (isWeek() ? WEEKDAYS_WIDTH - 14 : 0) - (broken ? 48 : 32) - textWidth(name, 13) - textWidth(sequel, FONT);
  heading.append("tspan").attr("class", "id").text(name);
  heading.append("tspan").text(`${sequel} `);
  heading
    .append("tspan")
    .attr("dx", 2)
    .text(shortened(facts, FONT, room));
  const units = isWeek() ? "" : t(`Units: ${days}. `, `用车 ${days} 组，`);
  heading
    .append("title")
    .text(`${pattern} · ${facts}${depots}\n${units}${t("Next: ", "后续交路 ")}${onward(rotation)}`);
  if (broken) {
    mark(svg, "breach", 15, 11);
  }
  const hours = (/** @type {number} */ value) => duration(value * HOUR);
  const km = (/** @type {number} */ value) => number(Math.round(value));
  drawGauge(svg, 0, load.km, km, load.kmKnown ? " km" : " km ?");
  if (work()?.maintenance) {
    drawGauge(svg, 1, load.hours, hours, "");
  }
  if (!work()?.maintenance || load.utilisationHours.limit !== null) {
    drawGauge(svg, work()?.maintenance ? 2 : 1, load.utilisationHours, hours, t(" in use", " 运用"));
  }
}

/** @type {(svg: Pen, line: number, gauge: Gauge, write: (value: number) => string, unit: string) => void} */
function drawGauge(svg, line, { value, limit, over }, write, unit) {
  const gauge = svg
    .append("g")
    .attr("class", over ? "gauge over" : "gauge")
    .attr("transform", `translate(10,${23 + line * GAUGE_HEIGHT})`);
  if (limit === null) {
    label(gauge, `${write(value)}${unit}`, 0, 7, "");
    return;
  }
  const width = isWeek() ? WEEK_GAUGE_WIDTH : GAUGE_WIDTH;
  gauge.append("rect").attr("class", "track").attr("width", width).attr("height", 7);
  gauge
    .append("rect")
    .attr("width", width * Math.min(value / limit, 1))
    .attr("height", 7);
  label(gauge, `${write(value)} ${over ? ">" : "/"} ${write(limit)}${unit}`, width + 6, 7, "");
}

/** @type {(row: Pen, rotation: Rotation, first: number, legs: Leg[], x: Scale) => void} */
function drawSegment(row, rotation, first, legs, x) {
  const start = x(legs[0].departure);
  const end = x(legs[legs.length - 1].arrival);
  const room = { stations: labelRoom(), trains: labelRoom(), stays: labelRoom() };
  row.append("path").attr("class", "thread").attr("d", `M${start} ${BAR_MIDDLE}H${end}`);
  const station = (/** @type {string} */ name, /** @type {number} */ at) => {
    const shown = shortened(name, FONT, 90);
    if (room.stations(at, textWidth(shown, FONT))) {
      label(row, shown, at, BAR_TOP - 3, "station");
    }
  };
  const last = legs[legs.length - 1];
  const edge = x.range()[1];
  const beyond = end > edge ? `${last.to} ${clock(last.arrival)} ▸` : "";
  const clearUntil = beyond ? edge - textWidth(beyond, FONT) - 4 : Infinity;
  station(legs[0].from, start);
  legs.forEach((leg, place) => drawBar(row, rotation, first + place, x, room.trains));
  legs.forEach((leg, place) => {
    const following = legs[place + 1];
    const joint = following ? (x(leg.arrival) + x(following.departure)) / 2 : end;
    const broken = index().brokenAfter(rotation, leg);
    const signs = signsAfter(rotation, leg);
    station(leg.to, joint);
    if (following) {
      const minutes = bareStay(leg.staySeconds);
      const width = textWidth(minutes, FONT);
      const clear = joint + width / 2 < clearUntil;
      const fits = clear && room.stays(joint - (signs.length * SIGN_WIDTH) / 2, width + signs.length * SIGN_WIDTH);
      if (fits || broken) {
        label(row, minutes, joint, BAR_TOP + BAR_HEIGHT + 9, broken ? "stay broken" : "stay");
      }
      signs
        .filter((sign) => clear || sign === "breach" || sign === "changed")
        .forEach((sign, n) => mark(row, sign, joint - width / 2 - 7 - n * SIGN_WIDTH, BAR_TOP + BAR_HEIGHT + 5));
    } else {
      drawEndOfDay(row, rotation, leg, end, signs);
    }
  });
  if (beyond) {
    label(row, beyond, edge - 2, BAR_TOP + BAR_HEIGHT + 9, "beyond");
  }
}

/** @type {(rotation: Rotation, leg: Leg) => Sign[]} */
function signsAfter(rotation, leg) {
  /** @type {(Sign | false | undefined)[]} */
  const signs = [
    index().brokenAfter(rotation, leg) && "breach",
    linkSign(linkAfter(leg)),
    changedAfter(rotation, leg) && "changed",
  ];
  return /** @type {Sign[]} */ (signs.filter(Boolean));
}

/** @type {(row: Pen, rotation: Rotation, leg: Leg, end: number, signs: Sign[]) => void} */
function drawEndOfDay(row, rotation, leg, end, signs) {
  const inspected = work()?.maintenance && leg === rotation.legs.at(-1);
  if (inspected) {
    mark(row, "inspection", end + 11, BAR_MIDDLE)
      .append("title")
      .text(t(`Level-1 inspection at ${rotation.toDepot}`, `在${rotation.toDepot}进行一级修`));
  } else if (leg.nights > 0) {
    mark(row, "night", end + 11, BAR_MIDDLE)
      .append("title")
      .text(t(`Overnight at ${leg.to}`, `在${leg.to}过夜`));
  }
  const broken = signs.includes("breach");
  const stays = standsFor(rotation).map(({ legs }) => legs[rotation.legs.indexOf(leg)].staySeconds);
  const [least, most] = [Math.min(...stays), Math.max(...stays)];
  label(
    row,
    least === most ? bareStay(least) : `${bareStay(least)}–${bareStay(most)}`,
    end + 21,
    BAR_MIDDLE + 4,
    broken ? "stay last broken" : "stay last",
  );
  signs.forEach((sign, n) => mark(row, sign, end - 4 - n * SIGN_WIDTH, BAR_TOP + BAR_HEIGHT + 5));
}

/** @type {(row: Pen, rotation: Rotation, place: number, x: Scale, room: (x: number, width: number) => boolean) => void} */
function drawBar(row, rotation, place, x, room) {
  const leg = rotation.legs[place];
  const left = x(leg.departure);
  const width = Math.max(x(leg.arrival) - left, 2);
  if (left + width < 0 || left > x.range()[1]) {
    return;
  }
  const bar = row
    .append("g")
    .datum({ rotation: rotation.id, leg: place })
    .attr("class", leg.train ? "leg" : "leg empty")
    .attr("data-train", leg.train)
    .attr("data-badge", `${width / 2},-4`)
    .attr("transform", `translate(${left},${BAR_TOP})`);
  bar.append("rect").attr("width", width).attr("height", BAR_HEIGHT).attr("rx", 2);
  if (leg.units > 1) {
    bar
      .append("path")
      .attr("class", "coupled")
      .attr("d", `M0 ${BAR_HEIGHT - 1.5}H${width}M0 1.5H${width}`);
  }
  const from = Math.max(-left, 0);
  const until = Math.min(width, x.range()[1] - left);
  const name = leg.train ?? t("empty", "回送");
  const fitting = [name, name.split(/[/@]/)[0]].find((text) => textWidth(text, FONT) <= until - from + 8);
  if (fitting && room(left + (from + until) / 2, textWidth(fitting, FONT) - 3)) {
    label(bar, fitting, (from + until) / 2, 11.5, "name");
  }
  bar.append("title").text(describe(leg));
}
