// The strip of the plan's figures, each with its difference from the starting plan.
/** @import {Figures} from "./types.js" */
import { repair } from "./actions.js";
import { button, byId, fill, h } from "./dom.js";
import { unchosenLimits, unitOf } from "./limits.js";
import { isWeek } from "./roster/week.js";
import { roster, store, update, watch, work } from "./store.js";
import { number, roundsToZero, say, signed, t } from "./words.js";

/** @type {Record<string, string>} */
const VERDICT_CLASSES = { compliant: "sound", not_fully_checked: "unchecked", not_compliant: "broken" };

/** @returns {[keyof Figures, string, string?][]} The figures that suit this input, their names and what they mean. */
export function figureNames(withCost = false) {
  const unit = unitOf(work()?.balanceKm ? "km" : "minutes");
  const worth = work()?.rules.find(({ key }) => key === "unit_worth_km")?.value;
  /** @type {[keyof Figures, string, string]} */
  const cost = [
    "cost",
    t("Cost, as km a day", "折算成本（公里/日）"),
    t(`Empty km a day, with each unit counted as ${worth} km`, `每日回送公里数，每组动车组折算为 ${worth} 公里`),
  ];
  return [
    ["units", t("Units", "动车组")],
    work()?.maintenance
      ? ["inspections", isWeek() ? t("Inspections a week", "每周一级修") : t("Inspections a day", "每日一级修")]
      : ["rotations", isWeek() ? t("Rotations a week", "每周交路数") : t("Rotations", "交路数")],
    ["emptyKm", isWeek() ? t("Empty km a week", "每周回送公里") : t("Empty km", "回送公里")],
    ...(withCost ? [cost] : []),
    ["kmPerUnit", t("Km a unit a day", "日车公里")],
    [
      "spread",
      t(`Busiest less lightest, ${unit}`, `忙闲相差（${unit}）`),
      t("A day of the busiest rotation, less a day of the lightest", "最忙的交路与最闲的交路每日相差多少"),
    ],
    [
      "deviation",
      t(`Usual deviation, ${unit}`, `一般偏差（${unit}）`),
      t(
        "How far a rotation's day usually lies from the mean (the standard deviation)",
        "各交路每日与平均值通常相差多少（标准差）",
      ),
    ],
  ];
}

/** @type {(key: keyof Figures, difference: number) => HTMLElement} Less is better, but for the km of a unit. */
export function change(key, difference) {
  const better = difference < 0 !== (key === "kmPerUnit");
  return h("span", { class: roundsToZero(difference) ? "same" : better ? "better" : "worse" }, signed(difference));
}

export function verdict(kind = String(roster()?.verdict), broken = roster()?.violations.length ?? 0) {
  if (kind === "not_fully_checked") {
    return t("? No broken rule found, but not fully checked", "？未发现违规，但核查不完整");
  }
  if (broken === 0) {
    return t("✓ Compliant", "✓ 方案合规");
  }
  return t(`✕ ${broken} broken ${broken === 1 ? "rule" : "rules"}`, `✕ ${broken} 项违规`);
}

/** @type {(kind: string, broken: number, id?: string) => HTMLElement} */
export const verdictBadge = (kind, broken, id) =>
  h("div", { id, class: `verdict ${VERDICT_CLASSES[kind]}` }, verdict(kind, broken));

/** A verdict under limits that nobody chose must say so. */
function defaultLimits() {
  const limits = work()?.maintenance ? unchosenLimits() : [];
  const list = limits.map(({ label, value, form }) => `${say(label)} ${value} ${unitOf(form)}`).join(t(", ", "、"));
  return (
    limits.length > 0 &&
    h(
      "p",
      { id: "default-limits" },
      t(
        `⚠ Checked against defaults that you have not confirmed: ${list}. `,
        `⚠ 下列限值尚未确认，暂按默认值核查：${list}。`,
      ),
      button(t("Confirm or change them", "确认或修改"), () => update({ view: "input" }), { class: "link" }),
    )
  );
}

function bound() {
  const units = work()?.bounds?.units;
  const title = t("Proved: no compliant plan has fewer units.", "已证明：任何合规方案的动车组都不少于此数。");
  return (
    units !== undefined &&
    h("span", { class: "quiet", title }, t(`at least ${number(units)}`, `至少需 ${number(units)}`))
  );
}

function draw() {
  const plan = roster();
  const strip = byId("figures");
  strip.hidden = !plan || ["variants", "calendar", "line"].includes(store.view);
  if (!plan) {
    return;
  }
  const figure = (/** @type {[keyof Figures, string, string?]} */ [key, name, title]) => {
    const difference = plan.figures[key] - plan.start[key];
    return h(
      "div",
      { class: "figure", title },
      h("span", { class: "quiet" }, name),
      h("strong", { id: `figure-${key}` }, number(plan.figures[key])),
      !roundsToZero(difference) && change(key, difference),
      key === "units" && bound(),
    );
  };
  const caveats = plan.caveats.map(say).join(" ");
  fill(
    strip,
    verdictBadge(plan.verdict, plan.violations.length, "verdict"),
    plan.violations.length > 0 &&
      button(t("Repair", "修复"), repair, {
        id: "repair",
        class: "primary",
        title: t("Mend the broken rules, with few changes", "消除违规，尽量少改"),
      }),
    figureNames().map(figure),
    caveats && h("p", { id: "caveats" }, `⚠ ${caveats}`),
    defaultLimits(),
  );
}

export const startFigures = () => watch(["state", "view", "language"], draw);
