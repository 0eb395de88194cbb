// The files that were chosen last, how they are to be read, and the cells of them that were mended here.
/** @import {Mender} from "../faults.js" */
/** @import {Fault, Place} from "../types.js" */
import { notify, pick } from "../dialog.js";
import { copies } from "../files.js";
import { Refusal, change, explain } from "../server.js";
import { store, update, work } from "../store.js";
import { say, t } from "../words.js";

const NO_OPTIONS = { date: "", week: "", columns: "", readAs: "", lineEnds: "", routes: "", skipBadRows: "" };

export const upload = {
  /** @type {File[]} */
  files: [],
  /** They hold for these files, also once they are mended, and for no others. */
  options: { ...NO_OPTIONS },
  /** @type {Fault[]} Why the files could not be read. */
  faults: [],
  /** Whether they go into the open work. */
  adding: false,
  busy: false,
  /** Called after every change of these. */
  changed: () => {},
};

/** @type {Map<File, File>} For each copy, the file on the disk. */
const originals = new Map();
/** @type {(Place & {values: string[][]})[]} */
let mended = [];

async function read() {
  if (upload.busy) {
    return;
  }
  const form = new FormData();
  upload.files.forEach((file) => form.append("files", file));
  Object.entries(upload.options).forEach(([name, value]) => form.append(name, value));
  form.append("mended", JSON.stringify({ edits: mended }));
  const before = store.state?.revision;
  upload.busy = true;
  update({ view: "input" });
  upload.changed();
  try {
    await change(upload.adding ? "add" : "open", form);
    const now = work();
    if (now && upload.adding) {
      const same = t("These files change nothing.", "这些文件没有带来任何变化。");
      notify(store.state?.revision === before ? same : say(now.steps[now.step].label));
    }
    upload.faults = [];
    upload.adding = true;
    mended = mended.filter(({ file }) => file);
  } catch (error) {
    if (error instanceof Refusal && error.code === "bad_input") {
      upload.faults = error.faults;
    } else {
      await explain(error);
    }
  }
  upload.busy = false;
  upload.changed();
}

/** @type {(chosen: File[], adding: boolean, besides?: File[]) => Promise<void>} */
async function choose(chosen, adding, besides = []) {
  const copied = await copies(chosen);
  if (copied.length === 0) {
    return;
  }
  const isNew = (/** @type {string} */ name) => copied.some((file) => file.name === name);
  const kept = besides.filter(({ name }) => !isNew(name));
  if (kept.length === 0 && !upload.files.some(({ name }) => isNew(name))) {
    upload.options = { ...NO_OPTIONS };
  }
  mended = mended.filter(({ file }) => kept.some(({ name }) => name === file));
  [...originals.keys()].filter((file) => !kept.includes(file)).forEach((file) => originals.delete(file));
  copied.forEach((copy, place) => originals.set(copy, chosen[place]));
  Object.assign(upload, { files: [...kept, ...copied], faults: [], adding });
  await read();
}

/** @type {(chosen: File[]) => Promise<void>} Starts new work. */
export const openFiles = (chosen) => choose(chosen, false);

/** @type {(chosen: File[]) => Promise<void>} Adds to the files that were refused, or else to the open work. */
export const takeIn = (chosen) =>
  upload.faults.length > 0 ? choose(chosen, upload.adding, upload.files) : choose(chosen, true);

/** @type {(dropped: File[]) => Promise<void>} */
export async function takeDropped(dropped) {
  if (dropped.length === 0 || !work() || upload.faults.length > 0) {
    return choose(dropped, Boolean(work()) && upload.adding);
  }
  const way = await pick(dropped.map(({ name }) => name).join(", "), [
    {
      id: "add",
      name: t("Take into this work", "读入当前工作"),
      meaning: t(
        "Each table in the files replaces the present one. The other tables, the plan, its pins and the history stay.",
        "文件中的表替换现有的同名表；其余各表、方案、锁定的接续和修改记录都保留。",
      ),
    },
    {
      id: "open",
      name: t("Open as new work", "作为新工作打开"),
      meaning: t("The present work stays under Earlier work.", "当前工作保留在“以前的工作”中。"),
    },
  ]);
  return way ? choose(dropped, way === "add") : undefined;
}

/** @type {(copy: File) => Promise<boolean>} A browser refuses to read a file that was saved after it was chosen. */
async function unchanged(copy) {
  const bytes = async (/** @type {File} */ file) => new Uint8Array(await file.arrayBuffer());
  const [was, now] = await Promise.all([bytes(copy), bytes(originals.get(copy) ?? copy).catch(() => null)]);
  return now?.length === was.length && now.every((byte, place) => byte === was[place]);
}

/** @type {(chooseAgain: () => void) => Promise<void>} Never reads a copy that the file on the disk has outdated. */
export async function readAgain(chooseAgain) {
  const same = await Promise.all(upload.files.map(unchanged));
  const changed = upload.files.filter((_, place) => !same[place]).map(({ name }) => name);
  if (changed.length === 0) {
    await read();
    return;
  }
  notify(t(`${changed.join(", ")} has changed. Choose it again.`, `${changed.join("、")} 已被修改，请重新选择。`));
  chooseAgain();
}

/** @type {(chosen: File[]) => Promise<void>} In place of the files of the same names. */
export const replaceFiles = (chosen) => choose(chosen, upload.adding, upload.files);

export function forgetFiles() {
  Object.assign(upload, { files: [], faults: [], options: { ...NO_OPTIONS } });
  originals.clear();
  mended = [];
  upload.changed();
}

/** @type {Omit<Mender, "place">} */
export const fileMender = {
  write(cells) {
    mended.push(...cells.map(({ at, value }) => ({ ...at, values: [[value]] })));
    return read();
  },
  options: Object.keys(NO_OPTIONS),
  setOption(option, value) {
    const key = /** @type {keyof NO_OPTIONS} */ (option);
    const listed = ["columns", "readAs"].includes(key) ? [upload.options[key]] : [];
    if (key === "date" || key === "week") {
      Object.assign(upload.options, { date: "", week: "" });
    }
    upload.options[key] = [...listed, value].filter(Boolean).join(",");
    return read();
  },
};
