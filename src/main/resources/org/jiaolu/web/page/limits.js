// What the rules' form, the guide and the figures all say of rules.
/** @import {RuleValue} from "./types.js" */
import { work } from "./store.js";
import { t } from "./words.js";

/** A verdict depends on these above all, and no default suits every railway. */
const MAIN_LIMITS = ["min_turnaround", "level1_km", "level1_hours", "level1_minutes"];

/** @type {() => RuleValue[]} The main limits that hold by default alone. */
export const unchosenLimits = () =>
  (work()?.rules ?? []).filter(({ key, given, ownValues }) => MAIN_LIMITS.includes(key) && !given && !ownValues.length);

/** @type {(form: string) => string} */
export const unitOf = (form) =>
  ({ minutes: t("min", "分钟"), hours: t("h", "小时"), days: t("days", "天"), km: t("km", "公里"), percent: "%" })[
    form
  ] ?? "";
