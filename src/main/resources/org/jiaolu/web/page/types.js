// What the server sends. Times are seconds from 00:00 of a leg's day.

/** @typedef {{en: string, zh: string}} Text */

/**
 * @typedef {object} Leg
 * @property {string | null} train null for an empty run
 * @property {number} day
 * @property {string} from
 * @property {string} to
 * @property {number} departure
 * @property {number} arrival
 * @property {number | null} km
 * @property {number} units
 * @property {number} staySeconds until the unit's next leg
 * @property {number} nights how often that stay includes 03:00
 * @property {string | null} nextTrain
 * @property {Turn} [turn] after it, where turn times differ by more than the station
 * @property {Formation} [formation] where formations are more than one unit, or two of a kind
 */

/** @typedef {{seconds: number, source: Text, through: boolean}} Turn */
/** @typedef {{types: Text, units: number, cars: number | null, seats: number | null, load: number | null}} Formation */

/** @typedef {{value: number, limit: number | null, over: boolean}} Gauge */
/** @typedef {{id: string, km: Gauge, kmKnown: boolean, hours: Gauge, utilisationHours: Gauge}} Load */

/**
 * @typedef {object} Rotation
 * @property {string} id
 * @property {string} next
 * @property {number} days
 * @property {string | null} type
 * @property {string | null} fromDepot
 * @property {string | null} toDepot
 * @property {Load} load
 * @property {Leg[]} legs
 * @property {string} pattern its name on screen and on paper
 * @property {number} firstDay of the period, from 0 for Monday
 * @property {string | null} homeDepot
 */

/**
 * @typedef {object} Figures
 * @property {number} violations
 * @property {number} units
 * @property {number} rotations
 * @property {number} inspections
 * @property {number} emptyKm
 * @property {number} cost
 * @property {number} kmPerUnit
 * @property {number} spread
 * @property {number} deviation
 */

/**
 * @typedef {object} Violation
 * @property {string} kind
 * @property {Text} rule
 * @property {Text} message
 * @property {string | null} rotation
 * @property {string[]} trains
 * @property {string} subject
 */

/** @typedef {{train: string, next: string, required: boolean, through: boolean}} Link */
/** @typedef {{train: string, station: string, was: string[], now: string[], days: number[]}} Change */

/**
 * @typedef {object} Roster
 * @property {Figures} figures
 * @property {Figures} start of the starting plan
 * @property {Rotation[]} rotations
 * @property {Violation[]} violations
 * @property {"compliant" | "not_fully_checked" | "not_compliant"} verdict
 * @property {Text[]} caveats
 * @property {Change[]} changes connections that differ from the starting plan
 * @property {number} periodDays
 * @property {string[]} stations in the order of every diagram
 * @property {string[]} packs the depots, or else the types, that have a print pack
 */

/** @typedef {{firstRow: number, columns: string[], rows: string[][], row: number, column: string}} Excerpt */
/** @typedef {{file: string, sheet: string, row: number, column: number}} Place In the work's own tables, no file. */

/**
 * @typedef {object} Fault
 * @property {Text} place
 * @property {string} found
 * @property {Text} problem
 * @property {Text} remedy
 * @property {Excerpt | null} excerpt
 * @property {Place | null} at
 * @property {string} cell all that its cell holds
 * @property {string[]} suggestions for that cell, the likeliest first
 */

/**
 * @typedef {object} Table
 * @property {string} sheet
 * @property {Text} name
 * @property {boolean} usual
 * @property {{name: Text, required: boolean, choices: Text[]}[]} columns
 * @property {string[][]} rows the first is row 2 of the sheet
 */

/**
 * @typedef {object} Tables
 * @property {Table[]} tables
 * @property {Fault[]} warnings
 * @property {{stations: string[], rows: number[]}[]} unmeasured trains whose km are unknown
 * @property {string[]} termini
 * @property {Text[]} account
 * @property {Fault[]} fileWarnings
 */

/**
 * @typedef {object} RuleValue
 * @property {string} key
 * @property {Text} label
 * @property {Text} meaning
 * @property {string} form
 * @property {string} value
 * @property {string} defaultValue
 * @property {string[]} ownValues types that have a value of their own
 * @property {boolean} given false where nobody chose it
 */

/** @typedef {{label: Text, time: string}} Step */

/**
 * @typedef {object} Work
 * @property {string} id
 * @property {string} name
 * @property {boolean} maintenance
 * @property {boolean} balanceKm
 * @property {RuleValue[]} rules
 * @property {{station: string, seconds: number}[]} turnarounds of the stations that have their own
 * @property {Link[]} links
 * @property {Step[]} steps
 * @property {number} step the one in force
 * @property {{units: number, cost: number, inspections: number} | null} bounds no compliant plan has less
 * @property {Text[]} advice
 * @property {Roster | null} roster
 * @property {Text[]} variants
 * @property {number} variant the open one
 */

/** @typedef {{kind: string, fraction: number | null, seconds: number, stopping: boolean, best: Figures | null}} Job */
/** @typedef {{id: string, message: Text, faults: Fault[], failed: boolean}} Outcome */
/** @typedef {{revision: string, job: Job | null, outcome: Outcome | null}} Status */
/** @typedef {Status & {language: "en" | "zh", work: Work | null}} State */

/** @typedef {{rotation: string, leg: number}} LegRef */
/** @typedef {{kind: string, at?: LegRef, other?: LegRef | null, days?: number, everyDay?: boolean, bothUnits?: boolean, dropsWaits?: boolean}} Edit */

/**
 * @typedef {object} Offer
 * @property {Edit} edit
 * @property {Text} title
 * @property {Text} detail
 * @property {Figures} change after less before
 * @property {Violation[]} breaks
 * @property {Load[]} loads of the rotations that it changes
 * @property {Text | null} weekdays on which it holds, in a week
 */

export {};
