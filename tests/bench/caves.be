# Makes cave maps on a 2-D grid: a cellular automaton smooths noise, a flood fill finds the caves.
class Grid
    static STEPS = [[0, 1], [1, 0], [0, -1], [-1, 0]]
    var width, height, rows
    def init(width, height, fill)
        self.width = width
        self.height = height
        self.rows = []
        for y : 0 .. height - 1
            var row = []
            for x : 0 .. width - 1 row.push(fill(x, y)) end
            self.rows.push(row)
        end
    end
    def is_wall(x, y)
        return x < 0 || y < 0 || x >= self.width || y >= self.height || self.rows[y][x] == 1
    end
    def walls_around(x, y)
        var count = 0
        for dy : -1 .. 1
            for dx : -1 .. 1
                if self.is_wall(x + dx, y + dy) count += 1 end
            end
        end
        return count
    end
    def smoothed()
        return Grid(self.width, self.height, / x, y -> self.walls_around(x, y) >= 5 ? 1 : 0)
    end
    def flood(x, y)
        var queue = [[x, y]], head = 0
        self.rows[y][x] = 1
        while head < size(queue)
            var cell = queue[head]
            head += 1
            for step : self.STEPS
                var nx = cell[0] + step[0], ny = cell[1] + step[1]
                if !self.is_wall(nx, ny)
                    self.rows[ny][nx] = 1
                    queue.push([nx, ny])
                end
            end
        end
        return head
    end
end

def main()
    var seed = 31
    def noise(x, y)
        seed = seed * 48271 % 2147483647
        return seed % 100 < 47 ? 1 : 0
    end
    var caves = 0, largest = 0, open_cells = 0
    for level : 1 .. 10
        var grid = Grid(120, 80, noise)
        for pass : 1 .. 4 grid = grid.smoothed() end
        for y : 0 .. grid.height - 1
            for x : 0 .. grid.width - 1
                if grid.rows[y][x] == 1 continue end
                var area = grid.flood(x, y)
                caves += 1
                open_cells += area
                if area > largest largest = area end
            end
        end
    end
    print(caves, largest, open_cells)
end

main()
