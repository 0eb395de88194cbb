// The form of the rules, and the start of a plan.
/** @import {RuleValue} from "./types.js" */
import { presentChainsButtons } from "./chains.js";
import { notify } from "./dialog.js";
import { byId, dropdown, fill, h, submitting } from "./dom.js";
import { unitOf } from "./limits.js";
import { Refusal, change, explain } from "./server.js";
import { roster, store, watch, watchView, work } from "./store.js";
import { say, stay, t } from "./words.js";

const MOST_STATIONS_NAMED = 6;

/** @type {Map<string, string>} Values typed and not yet applied. Only these are sent, so another tab's stay. */
const typed = new Map();
/** @type {Map<string, string>} */
const problems = new Map();
const search = { method: "optimise", timeLimit: "", seed: "1" };

/** @type {(key: string) => string} */
function groupOf(key) {
  if (["min_turnaround", "preferred_turnaround", "coupling_minutes", "empty_runs", "line_ends"].includes(key)) {
    return t("Connections", "接续");
  }
  if (key.startsWith("level2")) {
    return t("Level-2 inspection, for the calendar", "二级修（用于运用计划）");
  }
  return ["unit_worth_km", "balance"].includes(key) ? t("Aims", "优化目标") : t("Level-1 inspection", "一级修");
}

/** @type {(rule: RuleValue) => HTMLElement} */
function control({ key, form, value, defaultValue }) {
  const shown = typed.get(key) ?? value;
  const enter = (/** @type {string} */ entered) => {
    typed.set(key, entered);
    byId("apply-rules").removeAttribute("disabled");
  };
  const attributes = { id: `rule-${key}`, "aria-invalid": String(problems.has(key)) };
  const options = {
    yes_no: [
      ["yes", t("yes", "是")],
      ["no", t("no", "否")],
    ],
    balance: [
      ["utilisation", t("utilisation", "运用时间")],
      ["km", t("km", "里程")],
    ],
  }[form];
  if (options) {
    return dropdown(attributes, options, shown, enter);
  }
  const placeholder = defaultValue || (form === "window" ? t("any time", "不限") : t("none", "无"));
  const input = h("input", { ...attributes, value: shown, placeholder, autocomplete: "off" });
  input.addEventListener("input", () => enter(input.value.trim() || defaultValue));
  return input;
}

/** The stations at which the rule for turnarounds does not hold. */
function ownTurnarounds() {
  const own = work()?.turnarounds ?? [];
  const named = own.slice(0, MOST_STATIONS_NAMED).map(({ station, seconds }) => `${station} ${stay(seconds)}`);
  const list = [...named, ...(own.length > named.length ? ["…"] : [])].join(t(", ", "、"));
  const note = t(`These stations keep their own: ${list}`, `下列车站按本站标准，不受此值影响：${list}`);
  return own.length > 0 && h("small", { id: "own-turnarounds" }, note);
}

/** @type {(rule: RuleValue) => HTMLElement} */
function ruleRow(rule) {
  const types = rule.ownValues.join(", ");
  const ownValues = t(
    `Types differ: ${types}. A value set here holds for all.`,
    `各车型另有规定：${types}。在此修改将对所有车型生效。`,
  );
  return h(
    "div",
    { class: "rule" },
    h(
      "label",
      { for: `rule-${rule.key}`, title: rule.key },
      t(rule.meaning.en, rule.label.zh),
      h("small", {}, t(rule.key, rule.meaning.zh)),
      types && h("small", {}, ownValues),
      rule.key === "min_turnaround" && ownTurnarounds(),
    ),
    control(rule),
    h("span", { class: "quiet" }, unitOf(rule.form)),
    problems.has(rule.key) && h("span", { class: "breach", role: "alert" }, `✕ ${problems.get(rule.key)}`),
  );
}

/** @returns {Promise<boolean>} whether the rules in the form are now in force */
async function applyRules() {
  problems.clear();
  try {
    if (typed.size > 0) {
      await change("rules", { values: Object.fromEntries(typed) });
      typed.clear();
    }
  } catch (error) {
    if (error instanceof Refusal && error.code === "bad_input") {
      error.faults.forEach((fault) => problems.set(fault.place.en, say(fault.remedy)));
    } else {
      await explain(error);
    }
  }
  draw();
  return typed.size === 0;
}

async function plan() {
  if (await applyRules()) {
    const timeLimitSeconds = search.timeLimit ? Number(search.timeLimit) : null;
    const order = { method: search.method, timeLimitSeconds, seed: Number(search.seed), keepStart: true };
    await change("plan", order).catch(explain);
  }
}

/** @type {(method: string, name: string, meaning: string) => HTMLElement} */
const methodChoice = (method, name, meaning) =>
  h(
    "label",
    { class: "choice" },
    h("input", {
      type: "radio",
      name: "method",
      id: `method-${method}`,
      checked: search.method === method,
      onchange: () => (search.method = method),
    }),
    name,
    h("small", {}, meaning),
  );

/** @type {(key: "timeLimit" | "seed", name: string, attributes: Record<string, unknown>) => HTMLElement} */
function searchField(key, name, attributes) {
  const input = h("input", { id: key, type: "number", value: search[key], ...attributes });
  input.addEventListener("input", () => (search[key] = input.value));
  return h("label", { class: "field" }, name, input);
}

function planningCard() {
  return h(
    "form",
    { class: "card", onsubmit: submitting(plan) },
    h("h2", {}, t("Plan", "编制交路")),
    methodChoice(
      "optimise",
      t("Optimiser", "优化算法"),
      t(
        "Fewest units and empty km, then fewest inspections, then the evenest work.",
        "依次追求动车组和回送最少、检修最少、运用最均衡。",
      ),
    ),
    methodChoice(
      "compact",
      t("Compact method", "紧凑接续法"),
      t("The published method: first in, first out, then swaps.", "已发表的方法：先到先发，再作交换。"),
    ),
    searchField("timeLimit", t("Time limit, seconds", "时间上限（秒）"), {
      min: 1,
      step: "any",
      placeholder: t("until no better", "直至不再改进"),
    }),
    searchField("seed", t("Search number", "搜索编号"), { required: true }),
    h(
      "p",
      { class: "quiet" },
      t(
        "The same number repeats a search. Another may find another plan.",
        "编号相同则重复同一次搜索；换一个编号可能得到另一个方案。",
      ),
    ),
    h(
      "div",
      { class: "buttons" },
      h("button", { id: "plan", class: "primary" }, roster() ? t("Plan anew", "重新编制") : t("Plan", "开始编制")),
    ),
    roster() &&
      h(
        "p",
        { class: "quiet" },
        t("Pins are kept. Undo brings the present plan back.", "已锁定的接续保持不变；撤销即可恢复当前方案。"),
      ),
  );
}

function chainsCard() {
  return h(
    "div",
    { class: "card" },
    h("h2", {}, t("Present chains", "现行交路")),
    h(
      "p",
      { class: "quiet" },
      t(
        "The chains that you run today, to start from or to compare with: one closed chain a line, or a qETRC file with its circuits.",
        "可从现行交路开始调整，或与之对比：每行一个闭合交路，也可以是带交路的 qETRC 文件。",
      ),
    ),
    h("div", { class: "buttons" }, presentChainsButtons("chains", applyRules)),
  );
}

function draw() {
  const groups = d3.groups(work()?.rules ?? [], ({ key }) => groupOf(key));
  const fieldset = (/** @type {[string, RuleValue[]]} */ [name, rules]) =>
    h("fieldset", {}, h("legend", {}, name), rules.map(ruleRow));
  const longest = d3.greatest(groups, ([, rules]) => rules.length);
  const confirm = async () => (await applyRules()) && notify(t("The rules are in force.", "规则已生效。"));
  fill(
    byId("rules-view"),
    h(
      "form",
      { class: "card spring", onsubmit: submitting(confirm) },
      h(
        "div",
        { class: "title" },
        h("h2", {}, t("Rules", "规则")),
        !work()?.maintenance &&
          h("span", { class: "quiet" }, t("Without depots, inspections are not planned.", "没有动车所，不安排检修。")),
        h("button", { id: "apply-rules", disabled: typed.size === 0 }, t("Apply", "应用")),
      ),
      h(
        "div",
        { id: "rules" },
        h("div", { class: "column" }, groups.filter((group) => group !== longest).map(fieldset)),
        longest && fieldset(longest),
      ),
    ),
    h("div", { class: "column narrow" }, planningCard(), chainsCard()),
  );
}

export function startRulesView() {
  const openVariant = () => `${work()?.id}/${work()?.variant}`;
  let shownWork = openVariant();
  watch(["state", "view"], () => {
    if (shownWork !== openVariant()) {
      shownWork = openVariant();
      typed.clear();
      problems.clear();
    } else if (store.view !== "rules" && typed.size > 0) {
      notify(t("The rules that you typed are not applied yet.", "已填写的规则尚未应用。"));
    }
  });
  watchView("rules", ["state"], draw);
}
