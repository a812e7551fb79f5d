# Writes a web server's log, then takes each line apart: split, find, slices, case and replace.
import string

var METHODS = ["get", "get", "get", "post", "put"]
var SECTIONS = ["Shop", "Blog", "Api", "Help", "Account", "Static"]
var ENDINGS = [".html", ".json", ".png", ""]
var STATUSES = [200, 200, 200, 200, 304, 404, 500]

var seed = 11
def random(n)
    seed = seed * 48271 % 2147483647
    return seed % n
end

def write_log(length)
    var lines = []
    for i : 1 .. length
        var path = "/" + SECTIONS[random(6)] + "/my%20page-" + str(random(500)) + ENDINGS[random(4)]
        if random(3) == 0 path += format("?user=u%d&lang=en&page=%d", random(300), random(9)) end
        var client = format("c%d.n%d", random(40), random(8))
        var clock = format("%02d:%02d", random(24), random(60))
        lines.push(format("%s [%s] %s %s %d %d", client, clock, METHODS[random(5)], path,
                          STATUSES[random(7)], random(9000)))
    end
    return lines.concat("\n")
end

def parse_query(text)
    var query = {}
    for pair : string.split(text, "&")
        var equals = string.find(pair, "=")
        query[pair[0 .. equals - 1]] = pair[equals + 1 ..]
    end
    return query
end

def parse_line(line)
    var fields = string.split(line, " ")
    var request = {"client": fields[0], "hour": int(fields[1][1 .. 2]),
                   "method": string.toupper(fields[2]), "status": int(fields[4]),
                   "size": int(fields[5])}
    var path = fields[3]
    var mark = string.find(path, "?")
    if mark >= 0
        request["query"] = parse_query(path[mark + 1 ..])
        path = path[0 .. mark - 1]
    end
    request["path"] = string.replace(string.tolower(path), "%20", " ")
    return request
end

def tally(counts, key, amount)
    counts[key] = counts.find(key, 0) + amount
end

def main()
    var traffic = {}, users = {}, routes = {}
    var errors = 0, images = 0, night = 0
    for day : 1 .. 18
        for line : string.split(write_log(4000), "\n")
            var request = parse_line(line)
            var path = request["path"]
            tally(traffic, request["client"], request["size"])
            tally(routes, request["method"] + " " + path[0 .. string.find(path, "/", 1)], 1)
            if request.contains("query") tally(users, request["query"]["user"], 1) end
            if request["status"] >= 400 && string.startswith(path, "/api/") errors += 1 end
            if string.endswith(path, ".png") images += 1 end
            if request["hour"] < 6 night += 1 end
        end
    end
    print(size(traffic), traffic["c7.n3"], size(users), users["u42"], size(routes))
    print(routes["POST /shop/"], errors, images, night)
end

main()
