// The server words its messages for the command line. Here each flag and command becomes what the page has in its place.
/** @import {Fault} from "./types.js" */

/** @type {Record<string, {en: string, zh: string, option?: string}>} With the field of the form that stands for it. */
const FLAGS = {
  "--date": { en: "Date", zh: "开行日期", option: "date" },
  "--week": { en: "Week of", zh: "所在周", option: "week" },
  "--columns": { en: "Columns", zh: "列名", option: "columns" },
  "--read-as": { en: "Read as", zh: "写法", option: "readAs" },
  "--set line_ends": { en: "Line ends", zh: "线路两端", option: "lineEnds" },
  "--routes": { en: "Routes", zh: "线路", option: "routes" },
  "--skip-bad-rows": { en: "Leave out faulty trains", zh: "跳过有错的车次", option: "skipBadRows" },
  "--set": { en: "Rules", zh: "规则" },
  "--method": { en: "Method", zh: "方法" },
  "--from": { en: "First date", zh: "起始日期" },
  "--days": { en: "Days", zh: "天数" },
};

/** @type {Record<string, {en: string, zh: string}>} */
const COMMANDS = {
  template: { en: "Download a blank template", zh: "下载输入模板" },
  import: { en: "Input", zh: "输入" },
  check: { en: "Present chains", zh: "现行交路" },
  line: { en: "Line planning", zh: "线路运行计划" },
};

const FLAG = new RegExp(
  String.raw`( ?)(?<![\w-])(--[a-z]+(?:-[a-z]+)*)(?![\w-])` +
    String.raw`(?: (?:"([^"]*)"|([^\s"=，。（]+=(?:[^\s，。；（]*[^\s，。；（.,;])|\d[\d-]*|all\b|layered\b)))?( ?)`,
  "g",
);
const COMMAND = /( ?)(?:["“`]jiaolu ([a-z]+)[^"”`]*["”`]|\bjiaolu (import)\b)( ?)/g;

/** @type {(flag: string, value?: string) => {name: (typeof FLAGS)[string] | undefined, value: string}} */
function meaning(flag, value = "") {
  const [rule, ends] = value.split(/=(.*)/);
  const own = FLAGS[`${flag} ${rule}`];
  return own ? { name: own, value: ends ?? "" } : { name: FLAGS[flag], value };
}

/** @type {(message: string, language: "en" | "zh") => string} */
export function withoutFlags(message, language) {
  if (!/--[a-z]|jiaolu [a-z]/.test(message)) {
    return message;
  }
  const quoted = (/** @type {string} */ before, /** @type {string} */ words, /** @type {string} */ after) =>
    language === "zh" ? `“${words}”` : `${before}“${words}”${after}`;
  return message
    .replace(COMMAND, (_, before, named, bare, after) =>
      quoted(before, COMMANDS[named ?? bare]?.[language] ?? "Jiaolu", after),
    )
    .replace(FLAG, (whole, before, flag, inQuotes, plain, after) => {
      const { name, value } = meaning(flag, inQuotes ?? plain);
      const colon = language === "zh" ? "：" : ": ";
      return name ? quoted(before, name[language] + (value && colon + value), after) : whole;
    });
}

/** @type {(option: string, language: "en" | "zh") => string} */
export const optionName = (option, language) =>
  Object.values(FLAGS).find((flag) => flag.option === option)?.[language] ?? option;

/** @type {(fault: Fault, language: "en" | "zh") => {option: string, value: string}[]} What its remedy spells out. */
export const proposedOptions = (fault, language) =>
  [...fault.remedy[language].matchAll(FLAG)]
    .map(([, , flag, inQuotes, plain]) => meaning(flag, inQuotes ?? plain))
    .map(({ name, value }) => ({ option: name?.option ?? "", value: name?.option === "skipBadRows" ? "true" : value }))
    .filter(({ option, value }) => option && value && !value.includes("…"))
    // Several columns at once are only ever an example of the form.
    .filter(({ option, value }) => option !== "columns" || !value.includes(","));
