// What the browser keeps, in IndexedDB: each piece of work, and the layouts.
// A file is stored once and named by its key, so that an edit does not write a large model again.
const STORES = ["works", "files", "layouts"];
const keys = new WeakMap();
const stored = new Set();

let database = null;

const outcome = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

export const newId = () => Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");

export async function openStorage() {
  const request = indexedDB.open("haikan", 1);
  request.onupgradeneeded = () => {
    for (const name of STORES) request.result.createObjectStore(name, { keyPath: "id" });
  };
  database = await outcome(request);
}

// The writing begins before this returns, so it may be called as the page is left.
function change(make) {
  return new Promise((resolve, reject) => {
    const transaction = database.transaction(STORES, "readwrite");
    transaction.oncomplete = resolve;
    transaction.onabort = () => {
      stored.clear();
      reject(transaction.error);
    };
    make(Object.fromEntries(STORES.map((name) => [name, transaction.objectStore(name)])));
    transaction.commit();
  });
}

const store = (name) => database.transaction(name).objectStore(name);
export const every = async (name) => (database ? outcome(store(name).getAll()) : []);
export const keptWorks = async () => (await every("works")).sort((one, other) => other.keptAt - one.keptAt);

const designsOf = (work) => [work.design, work.earlier];

export function keepWork(work) {
  return change(({ works, files }) => {
    const keyOf = (file) => {
      if (!file) return null;
      if (!keys.has(file)) keys.set(file, newId());
      // Each piece of work has its own copy, which goes when it does.
      const id = `${work.id}/${keys.get(file)}`;
      if (!stored.has(id)) files.put({ id, file });
      stored.add(id);
      return keys.get(file);
    };
    const [design, earlier] = designsOf(work).map(
      (each) => each && { ...each, file: keyOf(each.file), facts: keyOf(each.facts) },
    );
    works.put({ ...work, design, earlier, name: work.design.file.name, keptAt: Date.now() });
  });
}

export async function keptWork(id) {
  const work = database && (await outcome(store("works").get(id)));
  if (!work) return null;
  const fileOf = async (key) => {
    const file = key && (await outcome(store("files").get(`${id}/${key}`)))?.file;
    if (!file) return null;
    // A copy in memory outlasts the stored one, which another tab may delete.
    const copy = new File([await file.arrayBuffer()], file.name);
    keys.set(copy, key);
    stored.add(`${id}/${key}`);
    return copy;
  };
  const whole = async (each) => each && { ...each, file: await fileOf(each.file), facts: await fileOf(each.facts) };
  const [design, earlier] = await Promise.all(designsOf(work).map(whole));
  return design.file ? { ...work, design, earlier } : null;
}

// After something has been deleted, files are written again with the work that needs them.
export const doubtStored = () => stored.clear();

export function forgetWork(id) {
  doubtStored();
  return change(({ works, files }) => {
    works.delete(id);
    files.delete(IDBKeyRange.bound(`${id}/`, `${id}0`));
  });
}

export function forgetEverything() {
  doubtStored();
  return change((stores) => {
    for (const each of Object.values(stores)) each.clear();
  });
}

export const keepLayout = (layout) => change(({ layouts }) => layouts.put(layout));
export const forgetLayout = (id) => change(({ layouts }) => layouts.delete(id));
