// The panel beside the calendar: what the chosen unit does on the chosen date, and the changes that start from there.
/** @import {Child} from "../dom.js" */
/** @import {Calendar, Unit} from "./shown.js" */
import { applyWithConsent } from "../actions.js";
import { askForm } from "../dialog.js";
import { button, dropdown, field, h } from "../dom.js";
import { goTo } from "../roster/selection.js";
import { change, explain } from "../server.js";
import { store } from "../store.js";
import { t } from "../words.js";
import { dutyNames, runsOf, shown } from "./shown.js";
import { describeDay } from "./unit-grid.js";

/** @type {(id: string, value: string, min: string, max?: string) => HTMLInputElement} */
const dateField = (id, value, min, max) => h("input", { id, type: "date", required: true, value, min, max });

/** @type {(calendar: Calendar, first: string, last: string) => {rows: HTMLElement[], read: () => {from: string, to: string}}} */
function dateRange({ dates }, first, last) {
  const from = dateField("edit-from", first, dates[0], dates.at(-1));
  const to = dateField("edit-to", last, first);
  from.addEventListener("input", () => (to.min = from.value));
  return {
    rows: [field(t("First date", "起始日期"), from), field(t("Last date", "截止日期"), to)],
    read: () => ({ from: from.value, to: to.value }),
  };
}

/** @type {(from: string) => Promise<void>} */
const replanFrom = (from) => change("calendar/replan", { from }).catch(explain);

/** @type {(calendar: Calendar, date: string) => Promise<void>} */
export async function replan({ dates }, date) {
  const from = dateField("edit-from", date, dates[0], dates.at(-1));
  const hint = t(
    "Earlier dates stay as they are. From this date on, as few units as possible get other work.",
    "此前的日期保持不变；自该日起重新编制，尽量少换车。",
  );
  const body = [h("p", { class: "quiet" }, hint), field(t("First date", "起始日期"), from)];
  if (await askForm(t("Replan the calendar", "重新编制运用计划"), body, t("Replan", "重新编制"))) {
    await replanFrom(from.value);
  }
}

/** @type {(calendar: Calendar, unit: Unit, day: number) => Promise<void>} Units of its type and depot come first. */
async function exchange(calendar, unit, day) {
  const others = d3.sort(
    calendar.units.filter((other) => other !== unit),
    ({ type }) => type !== unit.type,
    ({ depot }) => depot !== unit.depot,
  );
  const caption = (/** @type {Unit} */ { name, depot, days }) =>
    [name, depot, dutyNames(calendar, days[day]) || (days[day].away ? t("away", "停用") : t("spare", "备用"))]
      .filter(Boolean)
      .join(" · ");
  const options = others.map((other) => [other.name, caption(other)]);
  const other = dropdown({ id: "edit-other", required: true }, options, "", () => undefined);
  const range = dateRange(calendar, calendar.dates[day], calendar.dates[calendar.dates.length - 1]);
  const hint = t(
    "On these dates each takes the other's work, inspections included.",
    "在这些日期内，两组车互换任务，检修也随之互换。",
  );
  const body = [h("p", { class: "quiet" }, hint), field(t("With unit", "与动车组"), other), ...range.rows];
  if (await askForm(t(`Exchange ${unit.name}`, `${unit.name} 换车`), body, t("Exchange", "换车"))) {
    await applyWithConsent("calendar/edit", { kind: "exchange", unit: unit.name, other: other.value, ...range.read() });
  }
}

/**
 * Records a fact that the calendar must then be made to fit.
 *
 * @type {(calendar: Calendar, day: number, title: string, rows: HTMLElement[], fact: () => object) => Promise<void>}
 */
async function record(calendar, day, title, rows, fact) {
  const range = dateRange(calendar, calendar.dates[day], calendar.dates[day]);
  const replanned = h("input", { id: "edit-replan", type: "checkbox", checked: true });
  const choice = h(
    "label",
    { class: "choice" },
    replanned,
    t("Then replan from the first date", "随后自起始日期起重新编制"),
  );
  if (await askForm(title, [...rows, ...range.rows, choice], t("Apply", "执行"))) {
    const dates = range.read();
    if ((await applyWithConsent("calendar/edit", { ...fact(), ...dates })) && replanned.checked) {
      await replanFrom(dates.from);
    }
  }
}

/** @type {(calendar: Calendar, unit: Unit, day: number) => Promise<void>} */
const markUnavailable = (calendar, { name }, day) =>
  record(calendar, day, t(`Mark ${name} unavailable`, `${name} 停用`), [], () => ({ kind: "unavailable", unit: name }));

/** @type {(calendar: Calendar, unit: Unit, day: number) => Promise<void>} It offers the unit's own trains, and takes any. */
function cancelTrain(calendar, unit, day) {
  const own = runsOf(calendar, unit.days[day]).flatMap(({ train }) => train ?? []);
  const train = h("input", { id: "edit-train", required: true, autocomplete: "off" });
  const picks = own.map((name) => button(name, () => (train.value = name)));
  const rows = [field(t("Train", "车次"), train), h("div", { class: "buttons" }, picks)];
  return record(calendar, day, t("Cancel a train", "车次停运"), rows, () => ({
    kind: "cancel",
    train: train.value.trim(),
  }));
}

/** @type {(calendar: Calendar) => Child[]} */
export function cellPanel(calendar) {
  const unit = calendar.units.find(({ name }) => name === shown.cell?.unit);
  const day = calendar.dates.indexOf(shown.cell?.date ?? "");
  if (!unit || day < 0) {
    const hint = t(
      "Click a unit on a date to see its trains, exchange it, mark it unavailable or cancel a train.",
      "点击某组车的某一天，可查看其车次，或进行换车、停用、车次停运。",
    );
    return [h("p", { class: "padded quiet" }, hint)];
  }
  const at = calendar.duties[unit.days[day].duties[0]]?.at;
  const disabled = shown.outdated || Boolean(store.status?.job);
  const action = (/** @type {string} */ id, /** @type {string} */ label, /** @type {typeof exchange} */ edit) =>
    button(label, () => edit(calendar, unit, day), { id, disabled });
  return [
    h(
      "div",
      { id: "calendar-cell", class: "padded" },
      h("h2", {}, [unit.name, calendar.dates[day], dutyNames(calendar, unit.days[day])].filter(Boolean).join(" · ")),
      describeDay(calendar, unit.days[day]).map((line) => h("div", {}, line)),
      at &&
        !shown.outdated &&
        button(t("Show in the roster", "在交路中查看"), () => goTo(at), { id: "show-duty", class: "link" }),
      h(
        "div",
        { class: "buttons" },
        action("exchange", t("Exchange…", "换车…"), exchange),
        action("unavailable", t("Unavailable…", "停用…"), markUnavailable),
        action("cancel-train", t("Cancel a train…", "车次停运…"), cancelTrain),
      ),
    ),
  ];
}
