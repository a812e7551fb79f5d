# Shortest paths on a road map: maps with sparse int keys, small lists as pairs, a binary heap.
class Heap
    var entries
    def init() self.entries = [] end
    def is_empty() return self.entries.size() == 0 end
    def push(cost, town)
        var entries = self.entries
        var entry = [cost, town]
        var i = entries.size()
        entries.push(entry)
        while i > 0
            var parent = (i - 1) / 2
            if entries[parent][0] <= cost break end
            entries[i] = entries[parent]
            i = parent
        end
        entries[i] = entry
    end
    def pop()
        var entries = self.entries
        var top = entries[0]
        var last = entries.pop()
        var count = entries.size()
        if count == 0 return top end
        var i = 0
        while true
            var child = 2 * i + 1
            if child >= count break end
            if child + 1 < count && entries[child + 1][0] < entries[child][0] child += 1 end
            if last[0] <= entries[child][0] break end
            entries[i] = entries[child]
            i = child
        end
        entries[i] = last
        return top
    end
end

class RoadMap
    var roads
    def init() self.roads = {} end
    def connect(from, to, length)
        if !self.roads.contains(from) self.roads[from] = {} end
        self.roads[from][to] = length
    end
    def distances_from(start)
        var best = {start: 0}
        var frontier = Heap()
        frontier.push(0, start)
        while !frontier.is_empty()
            var entry = frontier.pop()
            var cost = entry[0], town = entry[1]
            if cost > best[town] continue end
            var roads = self.roads[town]
            for next : roads.keys()
                var total = cost + roads[next]
                var known = best.find(next)
                if known == nil || total < known
                    best[next] = total
                    frontier.push(total, next)
                end
            end
        end
        return best
    end
end

def postcode(i) return 10000 + i * 37 end

def main()
    var towns = 5000, seed = 3
    var country = RoadMap()
    for i : 0 .. towns - 1
        for road : 1 .. 3
            seed = seed * 48271 % 2147483647
            var other = (i + 1 + seed % 60) % towns
            country.connect(postcode(i), postcode(other), 1 + seed % 97)
            country.connect(postcode(other), postcode(i), 1 + seed % 97)
        end
    end
    var sum = 0, farthest = 0
    for trip : 1 .. 30
        for distance : country.distances_from(postcode(trip * 101 % towns))
            sum += distance
            if distance > farthest farthest = distance end
        end
    end
    print(sum, farthest)
end

main()
