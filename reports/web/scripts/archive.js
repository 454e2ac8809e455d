// The files of an archive: finding them in what was dropped, and copying them to the server in pieces.
import { Refusal, say } from "./dom.js";
import { jsonFile, post } from "./server.js";

const MOST_PIECES = 200;
const MOST_BYTES = 16 * 2 ** 20;

export const chosenFiles = (files) => files.map((file) => ({ path: file.webkitRelativePath || file.name, file }));

// `found` is told of each file. One that cannot be opened is listed with no `file`, so that it is not overlooked.
export async function droppedFiles(entries, found, folder = "") {
  const one = async (entry) => {
    const path = folder + entry.name;
    if (entry.isDirectory) return droppedFiles(await entriesIn(entry, path), found, `${path}/`);
    const file = await new Promise((resolve) => entry.file(resolve, () => resolve(null)));
    found();
    return { path, file };
  };
  return (await Promise.all(entries.map(one))).flat();
}

// A browser gives them a hundred at a time.
async function entriesIn(folder, path) {
  const reader = folder.createReader();
  const next = () =>
    new Promise((resolve, reject) =>
      reader.readEntries(resolve, () => reject(new Refusal(say("audit.shut", { path })))),
    );
  const entries = [];
  for (let some = await next(); some.length; some = await next()) entries.push(...some);
  return entries;
}

export const sizeOf = ({ file }) => file?.size ?? 0;

// An empty file has one piece too: a file that cannot be read may seem empty until it is tried.
function* batches(files) {
  let [batch, bytes] = [[], 0];
  for (const [number, each] of files.entries()) {
    for (let offset = 0; offset < (sizeOf(each) || 1); offset += MOST_BYTES) {
      const length = Math.min(MOST_BYTES, sizeOf(each) - offset);
      batch.push({ number, offset, length });
      bytes += length;
      if (batch.length < MOST_PIECES && bytes < MOST_BYTES) continue;
      yield batch;
      [batch, bytes] = [[], 0];
    }
  }
  if (batch.length) yield batch;
}

// Gives the numbers of the files that could not be read. `copied` is told of the files done, and may throw to stop it.
export async function copy(files, route, copied) {
  const unread = new Set();
  const read = async ({ number, offset, length }) => {
    const { file } = files[number];
    const whole = length === file?.size ? file : file?.slice(offset, offset + length);
    const bytes = await whole?.arrayBuffer().catch(() => null);
    if (bytes?.byteLength !== length) unread.add(number);
    return { number, offset, bytes };
  };
  for (const batch of batches(files)) {
    const pieces = (await Promise.all(batch.map(read))).filter(({ number }) => !unread.has(number));
    await post(route, [
      ["pieces", jsonFile({ places: pieces.map(({ number, offset }) => [number, offset]) })],
      ...pieces.map(({ bytes }) => ["piece", new File([bytes], "piece")]),
    ]);
    copied(batch.at(-1).number);
  }
  return [...unread];
}
