-- Writes a web server's log, then takes each line apart: split, find, slices, case and replace.
local format = string.format

local METHODS = {"get", "get", "get", "post", "put"}
local SECTIONS = {"Shop", "Blog", "Api", "Help", "Account", "Static"}
local ENDINGS = {".html", ".json", ".png", ""}
local STATUSES = {200, 200, 200, 200, 304, 404, 500}

local seed = 11
local function random(n)
    seed = seed * 48271 % 2147483647
    return seed % n
end

local function write_log(length)
    local lines = {}
    for i = 1, length do
        local path = "/" .. SECTIONS[random(6) + 1] .. "/my%20page-" .. random(500)
            .. ENDINGS[random(4) + 1]
        if random(3) == 0 then
            path = path .. format("?user=u%d&lang=en&page=%d", random(300), random(9))
        end
        local client = format("c%d.n%d", random(40), random(8))
        local clock = format("%02d:%02d", random(24), random(60))
        lines[i] = format("%s [%s] %s %s %d %d", client, clock, METHODS[random(5) + 1], path,
                          STATUSES[random(7) + 1], random(9000))
    end
    return table.concat(lines, "\n")
end

local function parse_query(text)
    local query = {}
    for key, value in text:gmatch("([^&=]+)=([^&]*)") do query[key] = value end
    return query
end

local function parse_line(line)
    local client, clock, method, path, status, size = line:match("(%S+) (%S+) (%S+) (%S+) (%S+) (%S+)")
    local request = {client = client, hour = tonumber(clock:sub(2, 3)), method = method:upper(),
                     status = tonumber(status), size = tonumber(size)}
    local mark = path:find("?", 1, true)
    if mark then
        request.query = parse_query(path:sub(mark + 1))
        path = path:sub(1, mark - 1)
    end
    request.path = path:lower():gsub("%%20", " ")
    return request
end

local function tally(counts, key, amount)
    counts[key] = (counts[key] or 0) + amount
end

local function count(map)
    local n = 0
    for _ in pairs(map) do n = n + 1 end
    return n
end

local function main()
    local traffic, users, routes = {}, {}, {}
    local errors, images, night = 0, 0, 0
    for day = 1, 18 do
        for line in write_log(4000):gmatch("[^\n]+") do
            local request = parse_line(line)
            local path = request.path
            tally(traffic, request.client, request.size)
            tally(routes, request.method .. " " .. path:sub(1, path:find("/", 2, true)), 1)
            if request.query then tally(users, request.query.user, 1) end
            if request.status >= 400 and path:sub(1, 5) == "/api/" then errors = errors + 1 end
            if path:sub(-4) == ".png" then images = images + 1 end
            if request.hour < 6 then night = night + 1 end
        end
    end
    print(format("%d %d %d %d %d", count(traffic), traffic["c7.n3"], count(users), users.u42,
                 count(routes)))
    print(format("%d %d %d %d", routes["POST /shop/"], errors, images, night))
end

main()
