// The calendar's lists: empty runs, what differs from the roster, and the level-2 inspections that are coming due.
/** @import {Calendar} from "./shown.js" */
import { showMore } from "../dialog.js";
import { button, h, table } from "../dom.js";
import { clock, number, say, t } from "../words.js";
import { runsOf, shown, shownUnits } from "./shown.js";

const ROWS_AT_ONCE = 200;

/** @typedef {{headings: string[], rows: string[][], none: string}} List */

/** @type {(calendar: Calendar) => List} */
function emptyRuns(calendar) {
  const units = shownUnits();
  const rows = calendar.dates.flatMap((date, day) =>
    units.flatMap(({ name, days }) =>
      runsOf(calendar, days[day])
        .filter(({ train }) => !train)
        .map(({ from, to, departure, arrival }) => [date, name, from, clock(departure), to, clock(arrival)]),
    ),
  );
  return {
    headings: [
      t("Date", "日期"),
      t("Unit", "动车组"),
      t("From", "始发站"),
      t("Leaves", "出发"),
      t("To", "终到站"),
      t("Arrives", "到达"),
    ],
    rows,
    none: t("No unit runs empty.", "没有回送。"),
  };
}

/** @type {(calendar: Calendar) => List} A train that is not run has no unit, and so is listed for every depot. */
function changes(calendar) {
  const names = new Set(shownUnits().map(({ name }) => name));
  return {
    headings: [t("Date", "日期"), t("Change", "变更"), t("What", "内容"), t("Units", "动车组")],
    rows: calendar.changes
      .filter(({ units }) => units.length === 0 || units.some((unit) => names.has(unit)))
      .map(({ date, label, what, units }) => [date, say(label), say(what), units.join(t(", ", "、"))]),
    none: t("Every date is worked as the roster has it.", "每天均按交路运用，没有变更。"),
  };
}

/** @type {(calendar: Calendar) => List} */
function comingDue(calendar) {
  const names = new Set(shownUnits().map(({ name }) => name));
  const left = (/** @type {number | null} */ value) => (value === null ? "–" : number(Math.round(value)));
  return {
    headings: [
      t("Unit", "动车组"),
      t("Package", "修程包"),
      t("Planned on", "计划检修日期"),
      t("Km left at the end", "期末剩余公里"),
      t("Days left at the end", "期末剩余天数"),
      t("Next due about", "预计下次到期"),
    ],
    rows: calendar.due
      .filter(({ unit }) => names.has(unit))
      .map(({ unit, name, planned, kmLeft, daysLeft, next }) => [
        unit,
        say(name),
        planned.join(t(", ", "、")) || "–",
        left(kmLeft),
        left(daysLeft),
        next,
      ]),
    none: t("No level-2 inspections are planned.", "未安排二级修。"),
  };
}

/** @type {(calendar: Calendar, most?: number) => HTMLElement} The list that is chosen. */
export function chosenList(calendar, most = ROWS_AT_ONCE) {
  const { headings, rows, none } = ({ empty: emptyRuns, changes }[shown.part] ?? comingDue)(calendar);
  /** @type {HTMLElement} */
  const list = h(
    "div",
    {},
    rows.length > 0 ? table(headings, rows.slice(0, most)) : h("p", { class: "nothing" }, none),
    rows.length > most &&
      h(
        "p",
        { class: "padded" },
        button(showMore(rows.length - most), () => list.replaceWith(chosenList(calendar, 3 * most))),
      ),
  );
  return list;
}
