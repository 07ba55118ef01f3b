import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { test as base } from "./index.ts";

const KEY = "stand-in-key";
const PLACES = ["Harbor", "Desert", "Winter", "Midnight", "Paper", "Copper"];
const THINGS = ["Lights", "Parade", "Signal", "Orchard"];

const FILMS = PLACES.flatMap((place) => THINGS.map((thing) => `${place} ${thing}`)).map((title, index) => ({
  id: index + 1,
  title,
  adult: false,
  release_date: `${1990 + index}-05-01`,
  poster_path: `/${index}.svg`,
  genre_ids: index % 2 ? [35, 10751] : [18],
  videos: { results: [{ site: "YouTube", type: "Trailer", official: true, key: `trailer${index}` }] },
}));

function poster(index: number): string {
  const ground = `<rect width="200" height="300" fill="hsl(${index * 47} 60% 40%)"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 300">${ground}<circle cx="100" cy="120" r="60" fill="#fff8"/></svg>`;
}

function answer({ pathname, searchParams }: URL): unknown {
  const film = FILMS.find(({ id }) => pathname === `/3/movie/${id}`);
  if (film) return { ...film, genre_ids: undefined, genres: film.genre_ids.map((id) => ({ id })) };
  const found = FILMS.filter(({ title }) => title.toLowerCase().includes(searchParams.get("query") ?? ""));
  return { page: 1, results: pathname.endsWith("top_rated") ? found.slice(10) : found.slice(0, 20) };
}

/** A local TMDB with invented films, on an origin of its own so that the CSP is tested too. */
function standIn(): Server {
  return createServer((request, response) => {
    const url = new URL(request.url ?? "/", "http://127.0.0.1");
    const image = url.pathname.match(/^\/images\/w\d+\/(\d+)\.svg$/);
    if (image) response.writeHead(200, { "content-type": "image/svg+xml" }).end(poster(Number(image[1])));
    else if (url.searchParams.get("api_key") !== KEY) response.writeHead(401).end('{"status_code":7}');
    else response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(answer(url)));
  });
}

/** Like the usual `test`, on a site that has a TMDB key. */
export const testWithTmdb = base.extend({
  settings: async ({ settings }, use) => {
    const server = standIn();
    await once(server.listen(0, "127.0.0.1"), "listening");
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    await use({ ...settings, TMDB_API_KEY: KEY, TMDB_BASE_URL: `${origin}/3`, TMDB_IMAGE_BASE_URL: `${origin}/images` });
    server.close();
  },
});
