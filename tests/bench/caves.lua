-- Makes cave maps on a 2-D grid: a cellular automaton smooths noise, a flood fill finds the caves.
local Grid = {STEPS = {{0, 1}, {1, 0}, {0, -1}, {-1, 0}}}
Grid.__index = Grid
function Grid.new(width, height, fill)
    local rows = {}
    for y = 1, height do
        local row = {}
        for x = 1, width do row[x] = fill(x, y) end
        rows[y] = row
    end
    return setmetatable({width = width, height = height, rows = rows}, Grid)
end
function Grid:is_wall(x, y)
    return x < 1 or y < 1 or x > self.width or y > self.height or self.rows[y][x] == 1
end
function Grid:walls_around(x, y)
    local count = 0
    for dy = -1, 1 do
        for dx = -1, 1 do
            if self:is_wall(x + dx, y + dy) then count = count + 1 end
        end
    end
    return count
end
function Grid:smoothed()
    return Grid.new(self.width, self.height, function(x, y)
        return self:walls_around(x, y) >= 5 and 1 or 0
    end)
end
function Grid:flood(x, y)
    local queue, head = {{x, y}}, 0
    self.rows[y][x] = 1
    while head < #queue do
        head = head + 1
        local cell = queue[head]
        for _, step in ipairs(self.STEPS) do
            local nx, ny = cell[1] + step[1], cell[2] + step[2]
            if not self:is_wall(nx, ny) then
                self.rows[ny][nx] = 1
                queue[#queue + 1] = {nx, ny}
            end
        end
    end
    return head
end

local function main()
    local seed = 31
    local function noise()
        seed = seed * 48271 % 2147483647
        return seed % 100 < 47 and 1 or 0
    end
    local caves, largest, open_cells = 0, 0, 0
    for level = 1, 10 do
        local grid = Grid.new(120, 80, noise)
        for pass = 1, 4 do grid = grid:smoothed() end
        for y = 1, grid.height do
            for x = 1, grid.width do
                if grid.rows[y][x] ~= 1 then
                    local area = grid:flood(x, y)
                    caves = caves + 1
                    open_cells = open_cells + area
                    if area > largest then largest = area end
                end
            end
        end
    end
    print(string.format("%d %d %d", caves, largest, open_cells))
end

main()
