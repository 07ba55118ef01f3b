-- For wrk: prints one line of results. Given FILE RATE CONNECTIONS, it replays the file's requests at about that
-- rate. Each line is a method, a path, a cookie and a body, with tabs between.
local threads, requests, sent = {}, {}, 0
refused, busy = 0, 0

function setup(thread) table.insert(threads, thread) end

local function replay(file, rate, connections)
  for line in io.lines(file) do
    local method, path, cookie, body = line:match("^(.-)\t(.-)\t(.-)\t(.*)$")
    table.insert(requests, wrk.format(method, path, { Cookie = cookie, ["Accept-Encoding"] = "gzip" }, body))
  end
  request = function()
    sent = sent + 1
    return requests[sent % #requests + 1]
  end
  local pause = 1000 * connections / rate - 8
  delay = function() return math.random(0, 2 * pause) end
  response = function(status, _, body)
    if status == 503 then busy = busy + 1 elseif status >= 400 then io.stderr:write(status, " ", body:sub(1, 200), "\n") end
    -- A form that fails still answers 200, with its error in the body.
    if body:find('^{"Err"') or body == '"stale"' then refused = refused + 1 end
  end
end

function init(arguments)
  if arguments[1] then replay(arguments[1], tonumber(arguments[2]), tonumber(arguments[3])) end
end

function done(summary, latency)
  local errors = summary.errors
  local faults = {}
  for kind, count in pairs({
    ["broken connections"] = errors.connect + errors.read + errors.write,
    ["timed out"] = errors.timeout,
    ["error statuses"] = errors.status,
    ["of status 503"] = threads[1]:get("busy"),
    ["forms refused"] = threads[1]:get("refused"),
  }) do
    if count > 0 then table.insert(faults, count .. " " .. kind) end
  end
  print(("%.0f a second, median %.1f ms, 99th percentile %.1f ms, %s"):format(
    summary.requests / summary.duration * 1e6, latency:percentile(50) / 1000, latency:percentile(99) / 1000,
    #faults > 0 and table.concat(faults, ", ") or "no errors"))
end
