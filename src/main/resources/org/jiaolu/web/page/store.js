// The page's one state. The server owns `state`; the rest is how this tab looks at it.
/** @import {LegRef, Offer, State, Status} from "./types.js" */

/**
 * @typedef {object} Store
 * @property {"en" | "zh"} language
 * @property {State | null} state
 * @property {Status | null} status
 * @property {boolean} offline
 * @property {string} view
 * @property {"both" | "bars" | "diagram" | "units"} charts
 * @property {{depot: string, type: string, station: string, only: string, weekday: string}} filter
 * @property {[number, number]} hours the stretch of the day in view, in seconds
 * @property {LegRef | null} selected
 * @property {LegRef | null} previewed the other leg of the offer under the pointer
 * @property {string} offerKind
 * @property {boolean} everyDay whether a swap in a week holds on all days on which both trains run
 * @property {Offer[] | null} offers for the selected leg; null while they are on their way
 * @property {string} side
 */

/** @type {Store} */
export const store = {
  language: "en",
  state: null,
  status: null,
  offline: false,
  view: "input",
  charts: "both",
  filter: { depot: "", type: "", station: "", only: "", weekday: "" },
  hours: [0, 86400],
  selected: null,
  previewed: null,
  offerKind: "swap",
  everyDay: true,
  offers: null,
  side: "train",
};

/** @type {{keys: (keyof Store)[], react: () => void}[]} */
const watchers = [];

/** @type {(keys: (keyof Store)[], react: () => void) => void} Calls `react` when any of these changes. */
export function watch(keys, react) {
  watchers.push({ keys, react });
}

/** @type {(view: string, keys: (keyof Store)[], draw: () => void) => void} The same, while one view is shown. */
export function watchView(view, keys, draw) {
  watch([...keys, "view", "language"], () => store.view === view && draw());
}

/** @type {(patch: Partial<Store>) => void} */
export function update(patch) {
  const changed = /** @type {(keyof Store)[]} */ (Object.keys(patch)).filter((key) => store[key] !== patch[key]);
  Object.assign(store, patch);
  watchers.filter(({ keys }) => keys.some((key) => changed.includes(key))).forEach(({ react }) => react());
}

export const work = () => store.state?.work ?? null;

export const roster = () => work()?.roster ?? null;
