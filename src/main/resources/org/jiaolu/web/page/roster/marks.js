// The signs that both charts and the legend use. Each has a shape of its own, so none relies on its colour.
/** @import {Leg} from "../types.js" */
import { clock, number, stay, t } from "../words.js";

/** @typedef {d3.Selection<any, any, any, any>} Pen */

const SHAPES = {
  night: "M1.5-5A5.2 5.2 0 1 0 5 2.2A4.4 4.4 0 0 1 1.5-5Z",
  inspection: "M-7-7H7V7H-7Z",
  pin: "M-4-1H4V5H-4ZM-2.8-1V-3A2.8 2.8 0 0 1 2.8-3V-1H1.5V-3A1.5 1.5 0 0 0-1.5-3V-1Z",
  changed: "M0-4.5L4.5 0L0 4.5L-4.5 0Z",
  breach: "M0-7L7.5 6H-7.5Z",
};

/** @typedef {keyof typeof SHAPES} Sign */

/** @type {(pen: Pen, text: string, x: number, y: number, className: string) => Pen} */
export const label = (pen, text, x, y, className) =>
  pen.append("text").attr("class", className).attr("x", x).attr("y", y).text(text);

/** @type {(pen: Pen, sign: Sign, x: number, y: number) => Pen} */
export function mark(pen, sign, x, y) {
  const group = pen.append("g").attr("class", `mark ${sign}`).attr("transform", `translate(${x},${y})`);
  group.append("path").attr("d", SHAPES[sign]);
  if (sign === "inspection") {
    label(group, t("L1", "检"), 0, 3.5, "");
  } else if (sign === "breach") {
    label(group, "!", 0, 4.5, "");
  }
  return group;
}

/** @type {(leg: Leg) => string} */
export const legName = (leg) => leg.train ?? t("Empty run", "回送");

/** @type {(leg: Leg) => string} The tooltip of a leg. */
export function describe(leg) {
  const km = leg.km === null ? t("km unknown", "里程未知") : `${number(leg.km)} km`;
  return [
    `${legName(leg)}${leg.units > 1 ? t(" (coupled)", "（重联）") : ""} · ${km}`,
    `${leg.from} ${clock(leg.departure)} → ${leg.to} ${clock(leg.arrival)}`,
    t(`Stays ${stay(leg.staySeconds)}`, `停留 ${stay(leg.staySeconds)}`),
  ].join("\n");
}

/** @returns {(x: number, width: number) => boolean} Grants room to labels centred along a line, left to right. */
export function labelRoom() {
  let takenUntil = -Infinity;
  return (x, width) => {
    const free = x - width / 2 >= takenUntil;
    takenUntil = free ? x + width / 2 + 3 : takenUntil;
    return free;
  };
}
