// The calendar as a table of units by dates.
/** @import {Cell} from "../grid.js" */
/** @import {Calendar, Day, Run} from "./shown.js" */
import { h } from "../dom.js";
import { Grid } from "../grid.js";
import { store } from "../store.js";
import { clock, number, t } from "../words.js";
import { dutyNames, runsOf, shown, shownUnits } from "./shown.js";

export const unitGrid = new Grid("calendar");

export const gridNote = () =>
  t(
    "R3-2 is day 2 of rotation R3. L1, L2: a level-1 or level-2 inspection that night. ⇢: an empty run. A dash: spare. ✕: a broken rule.",
    "R3-2 表示交路 R3 的第 2 天。一级修、二级修在当日车次结束后进行。“⇢”表示有回送，“–”表示备用，“✕”表示违规。",
  );

/** @type {(run: Run) => string} */
export const describeRun = ({ train, from, to, departure, arrival }) =>
  `${train ?? t("Empty run", "回送")} ${from} ${clock(departure)} → ${to} ${clock(arrival)}`;

/** @type {(calendar: Calendar, day: Day) => string[]} A line for each run, the inspection and the km. */
export function describeDay(calendar, day) {
  const { inspection, packages, away, kmSinceLevel2 } = day;
  const level = inspection === "level2" ? t("Level-2 inspection", "二级修") : t("Level-1 inspection", "一级修");
  return [
    ...runsOf(calendar, day).map(describeRun),
    ...(away ? [t("Unavailable", "停用")] : []),
    ...(inspection ? [[level, ...packages].join(" · ")] : []),
    t(`${number(kmSinceLevel2)} km since level 2`, `二级修后已走行 ${number(kmSinceLevel2)} 公里`),
  ];
}

/** @type {(calendar: Calendar, day: Day, broken: boolean, chosen: boolean) => Cell} */
function cell(calendar, day, broken, chosen) {
  const { duties, inspection, away } = day;
  const mark = inspection && (inspection === "level2" ? t("L2", "二级修") : t("L1", "一级修"));
  const empty = runsOf(calendar, day).some(({ train }) => !train) && "⇢";
  const idle = away ? t("away", "停用") : mark || empty ? "" : "–";
  const tone = broken ? "short" : (inspection ?? (duties.length > 0 ? "" : "spare"));
  return {
    content: [broken && "✕", dutyNames(calendar, day) || idle, empty, mark && h("b", {}, mark)],
    className: `choosable ${tone} ${duties.length > 0 ? "working" : ""} ${chosen ? "chosen" : ""}`,
    title: describeDay(calendar, day).join("\n"),
  };
}

/** @type {(date: string) => Cell} */
function dateHeading(date) {
  const weekday = new Date(date).toLocaleDateString(t("en", "zh"), { weekday: "short", timeZone: "UTC" });
  return { content: [date.slice("2009-".length), h("small", {}, weekday)], title: date };
}

/** @type {(calendar: Calendar, chosen: () => void) => void} */
export function showUnitGrid(calendar, chosen) {
  const { dates } = calendar;
  const units = shownUnits();
  const broken = new Set(calendar.breaches.map(({ unit, date }) => `${date} ${unit}`));
  const longestDuty = d3.max(calendar.duties, ({ name }) => name.length) ?? 0;
  unitGrid.show(
    {
      rows: units.length,
      columns: dates.length,
      headingWidth: 220,
      columnWidth: Math.min(longestDuty, 14) * 7 + (store.language === "zh" ? 60 : 38),
      corner: t("Unit", "动车组"),
      rowHeading: (row) => ({
        content: [units[row].name, h("small", {}, units[row].depot)],
        title: units[row].type ?? "",
      }),
      columnHeading: (column) => dateHeading(dates[column]),
      cell(row, column) {
        const [{ name, days }, date] = [units[row], dates[column]];
        const isChosen = shown.cell?.unit === name && shown.cell.date === date;
        return cell(calendar, days[column], broken.has(`${date} ${name}`), isChosen);
      },
      choose(row, column) {
        shown.cell = { unit: units[row].name, date: dates[column] };
        chosen();
      },
    },
    t("Calendar of units", "动车组运用计划"),
  );
}
