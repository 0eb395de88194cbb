// Asks for what a bare timetable lacks before a roster of it can be fully checked: a depot, the km and the limits.
/** @import {Child} from "../dom.js" */
/** @import {RuleValue, Table, Tables} from "../types.js" */
import { showMore } from "../dialog.js";
import { button, h, pagedList, submitting } from "../dom.js";
import { unchosenLimits, unitOf } from "../limits.js";
import { change, explain } from "../server.js";
import { update, work } from "../store.js";
import { say, t } from "../words.js";
import { FIRST_ROW, rowCount, submit, tableNamed, type } from "./drafts.js";
import { showTable } from "./table-editor.js";

const PAIRS_AT_ONCE = 6;

/** @type {Map<string, string>} What is typed outlasts a redraw, which answering another question brings. */
const answers = new Map();

/** @type {(key: string) => string} */
const inWork = (key) => `${work()?.id}/${key}`;

/** @type {(key: string, otherwise?: string) => string} */
const answer = (key, otherwise = "") => (answers.get(inWork(key)) ?? otherwise).trim();

/** @type {(key: string, name: string, attributes: Record<string, unknown>, unit?: string) => HTMLElement} */
function field(key, name, attributes, unit) {
  const box = h("input", { autocomplete: "off", ...attributes, value: answer(key, String(attributes.value ?? "")) });
  box.addEventListener("input", () => answers.set(inWork(key), box.value));
  return h("label", {}, name, box, unit);
}

/** @type {(id: string, question: string, use: () => unknown, body: Child[], otherWay: Child) => HTMLElement} */
const question = (id, asked, use, body, otherWay) =>
  h(
    "form",
    { id: `guide-${id}`, class: "question", onsubmit: submitting(use) },
    h("strong", {}, asked),
    h("div", { class: "answers" }, body),
    h("div", { class: "buttons" }, h("button", { id: `use-${id}` }, t("Use these", "确定")), otherWay),
  );

/** @type {(sheet: string, row: number, cells: Record<string, string>) => void} Columns go by their English names. */
function write(sheet, row, cells) {
  const table = /** @type {Table} */ (tableNamed(sheet));
  table.columns.forEach(({ name }, column) => name.en in cells && type(table, row, column, cells[name.en]));
}

/** @type {(tables: Tables) => HTMLElement} */
function depotQuestion({ termini }) {
  const use = () => {
    const station = answer("station");
    write("depots", rowCount(/** @type {Table} */ (tableNamed("depots"))), {
      depot: answer("depot") || t(`${station} depot`, `${station}动车所`),
      station,
      access_minutes: answer("access"),
    });
    showTable("depots");
    submit();
  };
  const stations = termini.map((value) => h("option", { value }));
  return question(
    "depot",
    t("Where are the units inspected?", "动车组在哪里检修？"),
    use,
    [
      field("station", t("At the station", "衔接车站"), { id: "depot-station", list: "termini", required: true }),
      h("datalist", { id: "termini" }, stations),
      field("depot", t("Name of the depot", "动车所名称"), { id: "depot-name" }),
      field("access", t("To the depot", "出入所时间"), { id: "depot-access", placeholder: "0" }, unitOf("minutes")),
    ],
    button(t("Several depots", "有多个动车所"), () => showTable("depots"), { class: "link" }),
  );
}

/** @type {(tables: Tables) => HTMLElement} */
function kmQuestion({ unmeasured }) {
  const keyOf = (/** @type {string[]} */ stations) => stations.join(" – ");
  const use = () => {
    for (const { stations, rows } of unmeasured.filter((pair) => answer(keyOf(pair.stations)))) {
      rows.forEach((row) => write("timetable", row - FIRST_ROW, { km: answer(keyOf(stations)) }));
    }
    showTable("timetable");
    submit();
  };
  const pair = (/** @type {Tables["unmeasured"][0]} */ { stations }, /** @type {number} */ place) =>
    field(keyOf(stations), keyOf(stations), { id: `km-${place}`, inputmode: "decimal" }, unitOf("km"));
  return question(
    "km",
    t("How far do the trains run?", "各区段里程是多少？"),
    use,
    [pagedList(unmeasured, pair, showMore, PAIRS_AT_ONCE)],
    button(t("Give km posts instead", "改填车站公里标"), () => showTable("stations"), { class: "link" }),
  );
}

/** @type {(limits: RuleValue[]) => HTMLElement} */
function limitsQuestion(limits) {
  const use = () =>
    change("rules", {
      values: Object.fromEntries(limits.map(({ key, value }) => [key, answer(key, value)])),
    }).catch(explain);
  return question(
    "limits",
    t("Are these your limits?", "限值是否如下？"),
    use,
    limits.map(({ key, label, meaning, form, value }) =>
      field(key, t(say(meaning), say(label)), { id: `limit-${key}`, value, required: true }, unitOf(form)),
    ),
    button(t("All rules", "全部规则"), () => update({ view: "rules" }), { class: "link" }),
  );
}

/** @type {(tables: Tables) => HTMLElement | false} Nothing once all is known. */
export function guide(tables) {
  const limits = unchosenLimits();
  const questions = [
    !work()?.maintenance && depotQuestion(tables),
    tables.unmeasured.length > 0 && kmQuestion(tables),
    limits.length > 0 && limitsQuestion(limits),
  ].filter(Boolean);
  return (
    questions.length > 0 &&
    h(
      "div",
      { id: "guide", class: "card" },
      h("h2", {}, t("Still needed for a fully checked roster", "要完整核查交路，还需要以下资料")),
      h("div", { class: "questions" }, questions),
    )
  );
}
