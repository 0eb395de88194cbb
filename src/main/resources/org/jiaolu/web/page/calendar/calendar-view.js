// The calendar of units: which numbered unit works which segment on which date, and when it is inspected.
/** @import {Calendar} from "./shown.js" */
import { ask, showMore } from "../dialog.js";
import { button, byId, choices, dropdown, fill, h, pagedList, submitting } from "../dom.js";
import { sortedNames } from "../roster/tools.js";
import { change, download, explain, get } from "../server.js";
import { store, watch, watchView } from "../store.js";
import { say, t } from "../words.js";
import { cellPanel, replan } from "./edits.js";
import { chosenList } from "./lists.js";
import { shown, shownUnits } from "./shown.js";
import { gridNote, showUnitGrid, unitGrid } from "./unit-grid.js";

const tools = h("form", { class: "tools", onsubmit: submitting(make) });
const banner = h("p", { id: "calendar-outdated", class: "padded", role: "alert" });
const list = h("div", { id: "calendar-list" });
const panel = h("aside", { id: "calendar-panel" });
const note = h("p", { class: "note" });
const tomorrow = d3.timeFormat("%Y-%m-%d")(d3.timeDay.offset(new Date(), 1));
const from = h("input", { id: "calendar-from", type: "date", required: true, value: tomorrow });
const days = h("input", { id: "calendar-days", type: "number", required: true, min: 1, max: 366, value: 30 });

/** @returns {[string, string][]} */
const parts = () => [
  ["units", t("Units", "动车组")],
  ["empty", t("Empty runs", "回送")],
  ["changes", t("Changes", "变更")],
  ["due", t("Coming due", "二级修到期")],
];

async function make() {
  const warning = t(
    "The new calendar keeps unavailable units and cancelled trains, but not exchanges. Undo brings this one back.",
    "新的运用计划保留停用和停运，但不保留手工换车。撤销即可恢复现在的计划。",
  );
  const order = { from: from.value, days: Number(days.value), save: true };
  const title = t("Replace this calendar?", "替换现在的运用计划？");
  if (!shown.calendar || shown.outdated || (await ask(title, [h("p", {}, warning)], t("Replace it", "替换")))) {
    await change("calendar", order).catch(explain);
  }
}

/** @type {(patch: Partial<typeof shown>) => void} */
function look(patch) {
  Object.assign(shown, patch);
  draw();
}

function drawTools() {
  const { calendar, outdated, depot, part, cell } = shown;
  const busy = Boolean(store.status?.job);
  const depots = sortedNames(calendar?.units.map((unit) => unit.depot) ?? []).map((name) => [name, name]);
  const all = t("All depots", "全部动车所");
  const replanFrom = calendar?.breaches[0]?.date ?? cell?.date ?? from.value;
  const save = () => download("calendar/workbook", { outdated: String(outdated) }).catch(explain);
  fill(
    tools,
    h("label", {}, t("From ", "起始日期 "), from),
    h("label", {}, t("Days ", "天数 "), days),
    h(
      "button",
      { id: "make-calendar", class: (!calendar || outdated) && "primary", disabled: busy },
      calendar ? t("Make it anew", "全部重编") : t("Make the calendar", "编制运用计划"),
    ),
    calendar &&
      button(t("Replan from a date…", "自某日起重编…"), () => replan(calendar, replanFrom), {
        id: "replan",
        class: calendar.breaches.length > 0 && !outdated && "primary",
        disabled: outdated || busy,
      }),
    h("span", { class: "spring" }),
    depots.length > 1 &&
      dropdown({ id: "calendar-depot", "aria-label": all }, [["", all], ...depots], depot, (name) =>
        look({ depot: name }),
      ),
    calendar &&
      h(
        "div",
        { class: "joined" },
        choices("calendar", parts(), part, (chosen) => look({ part: chosen })),
      ),
    button(t("Download the calendar", "下载运用计划"), save, { id: "download-calendar", disabled: !calendar }),
  );
}

/** @type {(calendar: Calendar, unit: string | null, date: string) => void} */
function goToBreach(calendar, unit, date) {
  const hidden = unit !== null && !shownUnits().some(({ name }) => name === unit);
  look({ part: "units", depot: hidden ? "" : shown.depot, cell: unit ? { unit, date } : null });
  unitGrid.moveTo(
    Math.max(
      shownUnits().findIndex(({ name }) => name === unit),
      0,
    ),
    calendar.dates.indexOf(date),
  );
  unitGrid.element.focus();
}

/** @type {(calendar: Calendar) => void} The verdict is that of the whole calendar, whichever depot is shown. */
function drawPanel(calendar) {
  const [headline, ...facts] = calendar.summary.map(say);
  fill(
    panel,
    h("h2", { id: "calendar-verdict", class: `padded ${shown.outdated ? "outdated" : calendar.verdict}` }, headline),
    shown.part === "units" && cellPanel(calendar),
    pagedList(
      calendar.breaches,
      ({ date, unit, message }) =>
        button(`✕ ${say(message)}`, () => goToBreach(calendar, unit, date), { class: "row breach" }),
      showMore,
      10,
    ),
    h(
      "div",
      { id: "calendar-summary", class: "padded" },
      facts.map((line) => h("p", {}, line)),
    ),
  );
}

const outdatedText = () =>
  t(
    "The roster or its tables have changed since this calendar was made, and it still shows the old ones. Make it anew, or undo those changes.",
    "编制此运用计划之后，交路或输入表已有改动，这里显示的仍是改动前的计划。请全部重编，或撤销那些改动。",
  );

function draw() {
  const { calendar, part } = shown;
  drawTools();
  banner.hidden = !shown.outdated;
  banner.textContent = `⚠ ${outdatedText()}`;
  note.textContent = gridNote();
  panel.hidden = !calendar;
  list.hidden = Boolean(calendar) && part === "units";
  unitGrid.element.hidden = note.hidden = !list.hidden;
  if (!calendar) {
    const invitation = t(
      "The calendar gives each segment of the roster to a numbered unit on each date, and plans the level-2 inspections. It is saved with your work.",
      "运用计划把交路的每个交路段逐日安排给具体的动车组，并安排二级修。它随工作一同保存。",
    );
    fill(list, h("p", { class: "nothing" }, invitation));
    unitGrid.show(null, "");
    return;
  }
  drawPanel(calendar);
  if (part === "units") {
    showUnitGrid(calendar, draw);
  } else {
    fill(list, chosenList(calendar));
  }
}

async function refresh() {
  const { state } = store;
  const answer = await get("calendar").catch(() => null);
  if (state === store.state) {
    /** @type {Calendar | null} */
    const calendar = answer?.calendar ?? answer?.outdated ?? null;
    if (calendar) {
      from.value = calendar.dates[0];
      days.value = String(calendar.dates.length);
    }
    const depot = calendar?.units.some((unit) => unit.depot === shown.depot) ? shown.depot : "";
    look({ calendar, outdated: Boolean(answer?.outdated), depot });
  }
}

/** @type {(width: number) => (HTMLElement | false)[]} The part and the depot that are on the screen. */
export function calendarOnPaper(width) {
  const { calendar, part, depot } = shown;
  if (!calendar) {
    return [];
  }
  const name = parts().find(([key]) => key === part)?.[1];
  return [
    h("h2", {}, [t("Calendar", "运用计划"), depot, name].filter(Boolean).join(" · ")),
    shown.outdated && h("p", { class: "breach" }, `⚠ ${outdatedText()}`),
    ...calendar.summary.map((line) => h("p", {}, say(line))),
    ...calendar.breaches.map(({ message }) => h("p", { class: "breach" }, `✕ ${say(message)}`)),
    ...(part === "units" ? [h("p", {}, gridNote()), ...unitGrid.onPaper(width)] : [chosenList(calendar, Infinity)]),
  ];
}

export function startCalendarView() {
  const tables = h("div", { class: "view" }, unitGrid.element, list, note);
  byId("calendar-view").append(tools, banner, h("div", { id: "calendar-body" }, tables, panel));
  banner.hidden = panel.hidden = true;
  let busy = false;
  watchView("calendar", ["state"], refresh);
  watch(["status"], () => {
    if (busy !== Boolean(store.status?.job)) {
      busy = !busy;
      draw();
    }
  });
}
