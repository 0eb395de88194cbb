// Files and folders dropped anywhere on the page.
import { notify } from "./dialog.js";
import { t } from "./words.js";

/** The server refuses more; saying so here spares the wait. */
const MOST_MEGABYTES = 200;

/**
 * A browser refuses to read a chosen file again once Excel has saved it, so its bytes are kept.
 *
 * @type {(files: File[]) => Promise<File[]>}
 */
export async function copies(files) {
  if (d3.sum(files, ({ size }) => size) > MOST_MEGABYTES * 2 ** 20) {
    notify(t(`The files are larger than ${MOST_MEGABYTES} MB.`, `文件超过 ${MOST_MEGABYTES} MB。`));
    return [];
  }
  try {
    return await Promise.all(files.map(async (file) => new File([await file.arrayBuffer()], file.name)));
  } catch {
    notify(t("A file could not be read. Close it in Excel and try again.", "无法读取文件。请在 Excel 中关闭后重试。"));
    return [];
  }
}

/** @type {(folder: FileSystemDirectoryEntry) => Promise<File[]>} Its CSV files, as on the command line. */
async function tablesIn(folder) {
  const reader = folder.createReader();
  /** @type {() => Promise<FileSystemEntry[]>} */
  const nextBatch = () => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  const entries = [];
  for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch()) {
    entries.push(...batch);
  }
  const tables = entries.filter(({ isFile, name }) => isFile && /^[^.~].*\.[ct]sv$/i.test(name));
  if (tables.length === 0) {
    notify(t(`${folder.name} holds no CSV files.`, `${folder.name} 中没有 CSV 文件。`));
  }
  return Promise.all(
    tables.map(
      (entry) => new Promise((resolve, reject) => /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject)),
    ),
  );
}

/** @type {(open: (files: File[]) => unknown) => void} */
export function acceptDrops(open) {
  document.addEventListener("dragover", (event) => {
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  document.addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  document.addEventListener("drop", async (event) => {
    event.preventDefault();
    document.body.classList.remove("dropping");
    const dropped = [...(event.dataTransfer?.items ?? [])].map((item) => {
      const entry = item.webkitGetAsEntry();
      return entry?.isDirectory ? tablesIn(/** @type {FileSystemDirectoryEntry} */ (entry)) : (item.getAsFile() ?? []);
    });
    open((await Promise.all(dropped)).flat());
  });
}
