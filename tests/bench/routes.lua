-- Shortest paths on a road map: maps with sparse int keys, small lists as pairs, a binary heap.
local floor = math.floor

local Heap = {}
Heap.__index = Heap
function Heap.new() return setmetatable({entries = {}}, Heap) end
function Heap:is_empty() return #self.entries == 0 end
function Heap:push(cost, town)
    local entries = self.entries
    local i = #entries + 1
    while i > 1 do
        local parent = floor(i / 2)
        if entries[parent][1] <= cost then break end
        entries[i] = entries[parent]
        i = parent
    end
    entries[i] = {cost, town}
end
function Heap:pop()
    local entries = self.entries
    local top = entries[1]
    local last = table.remove(entries)
    local count = #entries
    if count == 0 then return top end
    local i = 1
    while true do
        local child = 2 * i
        if child > count then break end
        if child < count and entries[child + 1][1] < entries[child][1] then child = child + 1 end
        if last[1] <= entries[child][1] then break end
        entries[i] = entries[child]
        i = child
    end
    entries[i] = last
    return top
end

local RoadMap = {}
RoadMap.__index = RoadMap
function RoadMap.new() return setmetatable({roads = {}}, RoadMap) end
function RoadMap:connect(from, to, length)
    if not self.roads[from] then self.roads[from] = {} end
    self.roads[from][to] = length
end
function RoadMap:distances_from(start)
    local best = {[start] = 0}
    local frontier = Heap.new()
    frontier:push(0, start)
    while not frontier:is_empty() do
        local entry = frontier:pop()
        local cost, town = entry[1], entry[2]
        if cost <= best[town] then
            for next_town, length in pairs(self.roads[town]) do
                local total = cost + length
                local known = best[next_town]
                if not known or total < known then
                    best[next_town] = total
                    frontier:push(total, next_town)
                end
            end
        end
    end
    return best
end

local function postcode(i) return 10000 + i * 37 end

local function main()
    local towns, seed = 5000, 3
    local country = RoadMap.new()
    for i = 0, towns - 1 do
        for road = 1, 3 do
            seed = seed * 48271 % 2147483647
            local other = (i + 1 + seed % 60) % towns
            country:connect(postcode(i), postcode(other), 1 + seed % 97)
            country:connect(postcode(other), postcode(i), 1 + seed % 97)
        end
    end
    local sum, farthest = 0, 0
    for trip = 1, 30 do
        for _, distance in pairs(country:distances_from(postcode(trip * 101 % towns))) do
            sum = sum + distance
            if distance > farthest then farthest = distance end
        end
    end
    print(string.format("%d %d", sum, farthest))
end

main()
