// The signs that both charts and the legend use. Each has a shape of its own, so none relies on its colour.
/** @import {Formation, Leg, Link, Turn} from "../types.js" */
import { clock, number, say, stay, t } from "../words.js";

/** @typedef {d3.Selection<any, any, any, any>} Pen */

const SHAPES = {
  night: "M1.5-5A5.2 5.2 0 1 0 5 2.2A4.4 4.4 0 0 1 1.5-5Z",
  inspection: "M-7-7H7V7H-7Z",
  pin: "M-4-1H4V5H-4ZM-2.8-1V-3A2.8 2.8 0 0 1 2.8-3V-1H1.5V-3A1.5 1.5 0 0 0-1.5-3V-1Z",
  through: "M-5-4L-1 0L-5 4V1.5L-3.5 0L-5-1.5ZM-1-4.5L5 0L-1 4.5Z",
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
    `${legName(leg)}${leg.units > 1 && !leg.formation ? t(" (coupled)", "（重联）") : ""} · ${km}`,
    `${leg.from} ${clock(leg.departure)} → ${leg.to} ${clock(leg.arrival)}`,
    t(`Stays ${stay(leg.staySeconds)}`, `停留 ${stay(leg.staySeconds)}`),
    leg.turn && describeTurn(leg.turn),
    leg.formation && describeFormation(leg.formation),
  ]
    .filter(Boolean)
    .join("\n");
}

/** @type {(turn: Turn) => string} */
export function describeTurn({ seconds, source, through }) {
  const needs = t(`Needs ${stay(seconds)}, set by ${say(source)}`, `至少需要 ${stay(seconds)}，依据：${say(source)}`);
  const onward = t("Goes straight on, by a through link", "贯通开行，车底不变");
  return through ? (seconds > 0 ? `${onward} · ${needs}` : onward) : needs;
}

/** @type {(formation: Formation) => string} */
export const describeFormation = ({ types, cars, seats, load }) =>
  [
    t("Formation: ", "编组：") + say(types),
    cars !== null && t(`${cars} cars`, `${cars} 辆`),
    seats !== null && t(`${number(seats)} seats`, `定员 ${number(seats)}`),
    load !== null && t(`load ${Math.round(load * 100)}%`, `客座率 ${Math.round(load * 100)}%`),
  ]
    .filter(Boolean)
    .join(" · ");

/** @type {(link: Link | undefined) => Sign | false} */
export const linkSign = (link) => (link?.through ? "through" : Boolean(link?.required) && "pin");

/** @returns {(x: number, width: number) => boolean} Grants room to labels centred along a line, left to right. */
export function labelRoom() {
  let takenUntil = -Infinity;
  return (x, width) => {
    const free = x - width / 2 >= takenUntil;
    takenUntil = free ? x + width / 2 + 3 : takenUntil;
    return free;
  };
}
