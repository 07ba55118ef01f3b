// Put at the top of the chunk loader, where this `fetch` hides the browser's and reads packed chunks from their pack.

/** Each packed chunk's first byte and its end. The build fills this in. @type {Record<string, number[]>} */
const PACKED = /** @type {never} */ ("{packed}");
/** @type {Promise<ArrayBuffer> | undefined} */
let pack;

/** @param {URL} url @returns {Promise<Response>} */
export async function fetch(url) {
  const range = PACKED[url.pathname.replace(/.*\/|\.wasm$/g, "")];
  if (!range) return globalThis.fetch(url);
  pack ??= globalThis.fetch(new URL("./common.wasm", url)).then((answer) => (answer.ok ? answer.arrayBuffer() : Promise.reject(new Error(answer.statusText))));
  pack.catch(() => (pack = undefined));
  return new Response((await pack).slice(range[0], range[1]), { headers: { "content-type": "application/wasm" } });
}
