// Both languages of a sentence stand at the one place that says it, as on the server.
/** @import {Text} from "./types.js" */
import { withoutFlags } from "./flags.js";
import { store } from "./store.js";

export const HOUR = 3600;
export const DAY = 24 * HOUR;

const LONG_STAY = 5 * HOUR;
const ONE_DECIMAL = new Intl.NumberFormat("en", { maximumFractionDigits: 1 });

/** @type {(en: string, zh: string) => string} */
export const t = (en, zh) => (store.language === "zh" ? zh : en);

/** @type {(text: Text) => string} */
export const say = (text) => withoutFlags(text[store.language], store.language);

/** @type {(value: number) => string} */
export const number = (value) => ONE_DECIMAL.format(value).replace("-", "−");

/** @type {(value: number) => boolean} */
export const roundsToZero = (value) => Math.abs(value) < 0.05;

/** @type {(value: number) => string} */
export const signed = (value) => (roundsToZero(value) ? "±0" : (value > 0 ? "+" : "−") + number(Math.abs(value)));

/** @type {(value: number) => string} */
const twoDigits = (value) => String(value).padStart(2, "0");

/** @type {(seconds: number) => string} `05:40`, and `24:40` for 00:40 of the next day. */
export function clock(seconds) {
  const minutes = `${twoDigits(Math.floor(seconds / HOUR))}:${twoDigits(Math.floor((seconds % HOUR) / 60))}`;
  return seconds % 60 === 0 ? minutes : `${minutes}:${twoDigits(seconds % 60)}`;
}

/** @type {(seconds: number) => string} `28h15` */
export function duration(seconds) {
  const minutes = Math.round(Math.abs(seconds) / 60);
  return `${seconds < 0 ? "−" : ""}${Math.floor(minutes / 60)}h${twoDigits(minutes % 60)}`;
}

/** @type {(seconds: number) => string} A stay where a chart has no room for "min". Long ones are in hours. */
export const bareStay = (seconds) => (seconds < LONG_STAY ? number(seconds / 60) : duration(seconds));

/** @type {(seconds: number) => string} `15 min` or `28h15`, as the server's messages have them. */
export const stay = (seconds) => bareStay(seconds) + (seconds < LONG_STAY ? t(" min", " 分钟") : "");

/** @type {(text: string, fontSize: number) => number} An estimate, so that drawing never waits for layout. */
export function textWidth(text, fontSize) {
  let ems = 0;
  for (const letter of text) {
    ems += letter > "\u2e7f" ? 1 : 0.58;
  }
  return ems * fontSize;
}

/** @type {(text: string, fontSize: number, width: number) => string} */
export function shortened(text, fontSize, width) {
  if (textWidth(text, fontSize) <= width) {
    return text;
  }
  const letters = [...text].slice(0, Math.ceil(width / 3));
  while (letters.length > 1 && textWidth(`${letters.join("")}…`, fontSize) > width) {
    letters.pop();
  }
  return `${letters.join("")}…`;
}
