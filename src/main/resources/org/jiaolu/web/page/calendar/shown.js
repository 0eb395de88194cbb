// The calendar on the screen, and the part of it that the planner is looking at.
/** @import {LegRef, Text} from "../types.js" */

/** @typedef {{train: string | null, from: string, to: string, departure: number, arrival: number}} Run */

/**
 * @typedef {object} Day
 * @property {number[]} duties
 * @property {string | null} inspection
 * @property {boolean} away
 * @property {number} kmSinceLevel2
 * @property {Run[]} emptyRuns those that are in none of its duties
 * @property {string[]} packages
 */

/** @typedef {{name: string, type: string | null, depot: string | null, days: Day[]}} Unit */
/** @typedef {{unit: string, name: Text, planned: string[], kmLeft: number | null, daysLeft: number | null, next: string}} Due */

/**
 * @typedef {object} Calendar
 * @property {string[]} dates
 * @property {"compliant" | "not_fully_checked" | "not_compliant"} verdict
 * @property {Text[]} summary
 * @property {{date: string, unit: string | null, message: Text}[]} breaches
 * @property {{name: string, at: LegRef | null, trains: Text, runs: Run[]}[]} duties
 * @property {Unit[]} units
 * @property {{date: string, kind: string, label: Text, what: Text, units: string[]}[]} changes
 * @property {Due[]} due
 */

export const shown = {
  /** @type {Calendar | null} */
  calendar: null,
  /** Whether the roster or its tables have changed since, so that it can only be read. */
  outdated: false,
  depot: "",
  part: "units",
  /** @type {{unit: string, date: string} | null} */
  cell: null,
};

export const shownUnits = () =>
  shown.calendar?.units.filter(({ depot }) => !shown.depot || depot === shown.depot) ?? [];

/** @type {(calendar: Calendar, day: Day) => Run[]} All that a unit runs on a date, in order. */
export const runsOf = (calendar, { duties, emptyRuns }) =>
  d3.sort([...duties.flatMap((duty) => calendar.duties[duty].runs), ...emptyRuns], ({ departure }) => departure);

/** @type {(calendar: Calendar, day: Day) => string} */
export const dutyNames = (calendar, { duties }) => duties.map((duty) => calendar.duties[duty].name).join(" ");
