// The strip of the plan's figures, each with its difference from the starting plan.
/** @import {Figures} from "./types.js" */
import { byId, fill, h } from "./dom.js";
import { roster, store, watch, work } from "./store.js";
import { number, roundsToZero, say, signed, t } from "./words.js";

const VERDICT_CLASSES = { compliant: "sound", not_fully_checked: "unchecked", not_compliant: "broken" };

/** @returns {[keyof Figures, string][]} The figures that mean something for this input, and their names. */
export function figureNames() {
  const unit = work()?.balanceKm ? t("km", "公里") : t("min", "分");
  return [
    ["units", t("Units", "动车组")],
    work()?.maintenance
      ? ["inspections", t("Inspections a day", "每日一级修")]
      : ["rotations", t("Rotations", "交路数")],
    ["emptyKm", t("Empty km", "回送公里")],
    ["kmPerUnit", t("Km a unit a day", "日车公里")],
    ["spread", t(`Spread, ${unit}`, `极差（${unit}）`)],
    ["deviation", t(`Deviation, ${unit}`, `标准差（${unit}）`)],
  ];
}

/** @type {(key: keyof Figures, difference: number) => HTMLElement} Less is better, but for the km of a unit. */
export function change(key, difference) {
  const better = difference < 0 !== (key === "kmPerUnit");
  return h("span", { class: roundsToZero(difference) ? "same" : better ? "better" : "worse" }, signed(difference));
}

export function verdict() {
  const broken = roster()?.violations.length ?? 0;
  if (roster()?.verdict === "not_fully_checked") {
    return t("? No broken rule found, but not fully checked", "？未发现违规，但核查不完整");
  }
  if (broken === 0) {
    return t("✓ Compliant", "✓ 方案合规");
  }
  return t(`✕ ${broken} broken ${broken === 1 ? "rule" : "rules"}`, `✕ ${broken} 项违规`);
}

function bound() {
  const units = work()?.bounds?.units;
  const title = t("Proved: no compliant plan has fewer units.", "已证明：任何合规方案的动车组都不少于此数。");
  return (
    units !== undefined && h("span", { class: "quiet", title }, t(`bound ${number(units)}`, `下界 ${number(units)}`))
  );
}

function draw() {
  const plan = roster();
  const strip = byId("figures");
  strip.hidden = !plan || ["input", "calendar"].includes(store.view);
  if (!plan) {
    return;
  }
  const figure = (/** @type {[keyof Figures, string]} */ [key, name]) => {
    const difference = plan.figures[key] - plan.start[key];
    return h(
      "div",
      { class: "figure" },
      h("span", { class: "quiet" }, name),
      h("strong", { id: `figure-${key}` }, number(plan.figures[key])),
      !roundsToZero(difference) && change(key, difference),
      key === "units" && bound(),
    );
  };
  const caveats = plan.caveats.map(say).join(" ");
  fill(
    strip,
    h("div", { id: "verdict", class: VERDICT_CLASSES[plan.verdict] }, verdict()),
    figureNames().map(figure),
    caveats && h("p", { id: "caveats" }, `⚠ ${caveats}`),
  );
}

export const startFigures = () => watch(["state", "view", "language"], draw);
