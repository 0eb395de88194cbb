// Talks to the server. Every change names the revision that this tab last saw, and is refused if another came first.
/** @import {Fault, State, Status, Text, Violation} from "./types.js" */
import { ask, notify } from "./dialog.js";
import { h } from "./dom.js";
import { faultList } from "./faults.js";
import { followSelection } from "./roster/plan-index.js";
import { store, update } from "./store.js";
import { say, t } from "./words.js";

const IDLE_POLL_MILLISECONDS = 1500;
const BUSY_POLL_MILLISECONDS = 250;

export class Refusal extends Error {
  /** @param {{code: string, message: Text, faults?: Fault[], breaks?: Violation[]}} body */
  constructor({ code, message, faults = [], breaks = [] }) {
    super(say(message));
    this.code = code;
    this.faults = faults;
    this.breaks = breaks;
  }
}

/** @type {(route: string, options?: RequestInit) => Promise<Response>} */
async function request(route, options) {
  const response = await fetch(`api/${route}`, options).catch(() => null);
  update({ offline: !response });
  if (!response) {
    const message = { en: "The editor's server does not answer.", zh: "编辑器服务无响应。" };
    throw new Refusal({ code: "offline", message });
  }
  if (!response.ok) {
    throw new Refusal(await response.json());
  }
  return response;
}

/** @type {(route: string, query?: Record<string, string>) => Promise<any>} */
export const get = async (route, query = {}) => (await request(`${route}?${new URLSearchParams(query)}`)).json();

/** @type {(route: string, form: FormData) => Promise<any>} For what takes files, and leaves the work as it is. */
export async function post(route, form) {
  const headers = { "Jiaolu-Revision": store.state?.revision ?? "" };
  return (await request(`${route}?lang=${store.language}`, { method: "POST", headers, body: form })).json();
}

/** @type {(state: State) => void} */
function accept(state) {
  const { revision, job, outcome } = state;
  const selected = followSelection(state.work?.roster ?? null);
  update({ state, status: { revision, job, outcome }, selected, previewed: null, offers: null });
}

export const load = async () => accept(await get("state"));

let changesSent = 0;
let changesAnswered = 0;
/** @type {Promise<unknown>} */
let lastChange = Promise.resolve();

/**
 * Sends a change and shows its result. It is made against the revision `seen` on the screen, unless it is `queued`: then it
 * waits for this tab's earlier changes, as a second Undo must.
 *
 * @type {(route: string, body?: object, queued?: boolean, seen?: string) => Promise<void>}
 */
export function change(route, body = {}, queued = false, seen = store.state?.revision ?? "") {
  const send = async () => {
    /** @type {Record<string, string>} */
    const headers = { "Jiaolu-Revision": queued ? (store.state?.revision ?? "") : seen };
    if (!(body instanceof FormData)) {
      headers["Content-Type"] = "application/json";
    }
    const content = body instanceof FormData ? body : JSON.stringify(body);
    accept(await (await request(route, { method: "POST", headers, body: content })).json());
  };
  changesSent++;
  const sent = lastChange.then(send).finally(() => {
    changesAnswered++;
    pollIn(store.status?.job ? BUSY_POLL_MILLISECONDS : IDLE_POLL_MILLISECONDS);
  });
  lastChange = sent.catch(() => undefined);
  return sent;
}

/** Whether a change is on its way, so that a double click is not sent twice. */
export const changing = () => changesSent > changesAnswered;

/** @type {(error: unknown) => Promise<void>} Tells the planner why something was refused. */
export async function explain(error) {
  if (!(error instanceof Refusal)) {
    throw error;
  }
  if (error.code === "stale") {
    await load();
  }
  await ask(t("Nothing was changed", "未作任何更改"), [h("p", {}, error.message), faultList(error.faults)]);
}

/** @type {(route: string, query?: Record<string, string>) => Promise<File>} */
export async function fetchFile(route, query = {}) {
  const address = new URLSearchParams({ ...query, lang: store.language, revision: store.state?.revision ?? "" });
  const response = await request(`${route}?${address}`);
  const name = decodeURIComponent(response.headers.get("Content-Disposition")?.split("UTF-8''")[1] ?? "jiaolu.xlsx");
  return new File([await response.blob()], name);
}

/** @type {(file: File) => void} Hands a file to the browser's downloads. */
export function save(file) {
  const href = URL.createObjectURL(file);
  h("a", { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  notify(t(`Downloaded ${file.name}`, `已下载 ${file.name}`));
}

/** @type {(route: string, query?: Record<string, string>) => Promise<void>} */
export async function download(route, query) {
  notify(t("Writing the file…", "正在生成文件…"));
  save(await fetchFile(route, query));
}

export async function stopServer() {
  await lastChange;
  await request("quit", { method: "POST", headers: { "Jiaolu-Revision": store.state?.revision ?? "" } });
  update({ offline: true });
}

let pollTimer = 0;

/** @type {(milliseconds: number) => void} */
export function pollIn(milliseconds) {
  clearTimeout(pollTimer);
  pollTimer = setTimeout(async () => {
    await poll().catch(() => undefined);
    pollIn(store.status?.job && !store.offline ? BUSY_POLL_MILLISECONDS : IDLE_POLL_MILLISECONDS);
  }, milliseconds);
}

/** Follows a running search, and picks up what another tab did. An answer that a change overtook is dropped. */
async function poll() {
  const sentBefore = changesSent;
  const overtaken = () => changing() || changesSent !== sentBefore;
  /** @type {Status} */
  const status = await get("status");
  if (overtaken() || JSON.stringify(status) === JSON.stringify(store.status)) {
    return;
  }
  if (status.revision === store.state?.revision) {
    update({ status });
    return;
  }
  const state = await get("state");
  if (!overtaken()) {
    if (!store.status?.job) {
      notify(t("Updated with changes made in another tab.", "已同步另一标签页所作的更改。"));
    }
    accept(state);
  }
}
