// The calendar of units: which numbered unit works which segment on which date, and when it is inspected.
/** @import {Cell} from "./grid.js" */
/** @import {LegRef, Text} from "./types.js" */
import { showMore } from "./dialog.js";
import { button, byId, fill, h, pagedList } from "./dom.js";
import { Grid } from "./grid.js";
import { goTo } from "./roster/selection.js";
import { change, download, explain, get } from "./server.js";
import { store, watch, watchView } from "./store.js";
import { number, say, t } from "./words.js";

/** @typedef {{duties: number[], inspection: string | null, away: boolean, kmSinceLevel2: number}} Day */

/**
 * @typedef {object} Calendar
 * @property {string[]} dates
 * @property {Text[]} summary
 * @property {{date: string, unit: string | null, message: Text}[]} breaches
 * @property {{name: string, at: LegRef | null, trains: Text}[]} duties
 * @property {{name: string, type: string | null, depot: string | null, days: Day[]}[]} units
 */

const grid = new Grid("calendar");
const tools = h("form", { class: "tools" });
const summary = h("div", { id: "calendar-summary" });
const note = h("p", { class: "note" });
const tomorrow = d3.timeFormat("%Y-%m-%d")(d3.timeDay.offset(new Date(), 1));
const from = h("input", { id: "calendar-from", type: "date", required: true, value: tomorrow });
const days = h("input", { id: "calendar-days", type: "number", required: true, min: 1, max: 366, value: 30 });

/** @type {Calendar | null} */
let calendar = null;

const noteText = () =>
  t(
    "R3-2 is day 2 of rotation R3. L1, L2: a level-1 or level-2 inspection that night. A dash: spare.",
    "R3-2 表示交路 R3 的第 2 天。一级修、二级修在当日车次结束后进行。“–”表示备用。",
  );

/** @type {(shown: Calendar, day: Day) => Cell} */
function cell(shown, { duties, inspection, away, kmSinceLevel2 }) {
  const worked = duties.map((duty) => shown.duties[duty]);
  const mark = inspection && (inspection === "level2" ? t("L2", "二级修") : t("L1", "一级修"));
  const idle = away ? t("away", "停用") : mark ? "" : "–";
  const km = t(`${number(kmSinceLevel2)} km since level 2`, `二级修后已走行 ${number(kmSinceLevel2)} 公里`);
  return {
    content: [worked.map(({ name }) => name).join(" ") || idle, mark && h("b", {}, mark)],
    className: `${inspection ?? ""} ${worked.length > 0 ? "choosable" : inspection ? "" : "spare"}`,
    title: [...worked.map(({ name, trains }) => `${name} ${say(trains)}`), km].join("\n"),
  };
}

/** @type {(date: string) => Cell} */
function dateHeading(date) {
  const weekday = new Date(date).toLocaleDateString(t("en", "zh"), { weekday: "short", timeZone: "UTC" });
  return { content: [date.slice("2009-".length), h("small", {}, weekday)], title: date };
}

/** @type {(shown: Calendar) => void} */
function showCalendar(shown) {
  const { dates, units, breaches } = shown;
  const goToBreach = (/** @type {string | null} */ unit, /** @type {string} */ date) => {
    grid.moveTo(
      Math.max(
        units.findIndex(({ name }) => name === unit),
        0,
      ),
      dates.indexOf(date),
    );
    grid.element.focus();
  };
  fill(
    summary,
    h(
      "div",
      { class: "padded facts" },
      shown.summary.map((line, place) => h(place === 0 ? "h2" : "p", {}, say(line))),
    ),
    pagedList(
      breaches,
      ({ date, unit, message }) => button(`✕ ${say(message)}`, () => goToBreach(unit, date), { class: "row breach" }),
      showMore,
    ),
  );
  const longestDuty = d3.max(shown.duties, ({ name }) => name.length) ?? 0;
  grid.show(
    {
      rows: units.length,
      columns: dates.length,
      headingWidth: 220,
      columnWidth: Math.min(longestDuty, 14) * 7 + (store.language === "zh" ? 50 : 28),
      corner: t("Unit", "动车组"),
      rowHeading: (row) => ({
        content: [units[row].name, h("small", {}, units[row].depot)],
        title: units[row].type ?? "",
      }),
      columnHeading: (column) => dateHeading(dates[column]),
      cell: (row, column) => cell(shown, units[row].days[column]),
      choose: (row, column) => goTo(shown.duties[units[row].days[column].duties[0]]?.at ?? undefined),
    },
    t("Calendar of units", "动车组运用计划"),
  );
}

function draw() {
  fill(
    tools,
    h("label", {}, t("From ", "起始日期 "), from),
    h("label", {}, t("Days ", "天数 "), days),
    h("button", { id: "make-calendar", class: "primary" }, t("Make the calendar", "编制运用计划")),
    h("span", { class: "spring" }),
    button(t("Download the calendar", "下载运用计划"), () => download("calendar/workbook").catch(explain), {
      id: "download-calendar",
      disabled: !calendar,
    }),
  );
  note.textContent = noteText();
  if (calendar) {
    showCalendar(calendar);
    return;
  }
  const invitation = t(
    "The calendar gives each segment of the roster to a numbered unit on each date, and plans the level-2 inspections. Make it again after the roster changes.",
    "运用计划把交路的每个交路段逐日安排给具体的动车组，并安排二级修。交路改动后需重新编制。",
  );
  fill(summary, h("p", { class: "nothing" }, invitation));
  grid.show(null, "");
}

async function refresh() {
  const { state } = store;
  const answer = await get("calendar").catch(() => null);
  if (state === store.state) {
    calendar = answer?.calendar ?? null;
    if (calendar) {
      from.value = calendar.dates[0];
      days.value = String(calendar.dates.length);
    }
    draw();
  }
}

/** @type {(width: number) => HTMLElement[]} */
export const calendarOnPaper = (width) => [
  ...(calendar?.summary ?? []).map((line) => h("p", {}, say(line))),
  ...(calendar?.breaches ?? []).map(({ message }) => h("p", { class: "breach" }, `✕ ${say(message)}`)),
  h("p", {}, noteText()),
  ...grid.onPaper(width),
];

export function startCalendarView() {
  byId("calendar-view").append(tools, summary, grid.element, note);
  tools.addEventListener("submit", (event) => {
    event.preventDefault();
    change("calendar", { from: from.value, days: Number(days.value) }).catch(explain);
  });
  watchView("calendar", ["state"], refresh);
  watch(["status"], () => store.view === "calendar" && !store.status?.job && refresh());
}
