# Work that must cost time in proportion to its size. scripts/scaling.py counts the instructions.
#   cases.be             lists the cases
#   cases.be NAME SIZE   runs one, which checks its own result
import json

class Holder
    static shared
    var text, other
end

def numbers(n)
    var items = []
    for i : 1 .. n items.push(i) end
    return items
end

def squares(n)
    var table = {}
    for i : 1 .. n table[i] = i * i end
    return table
end

def record_text(n)
    var records = []
    for i : 1 .. n records.push(f'"key{i}":[{i},2.5,"a\\n"]') end
    return "{" + records.concat(",") + "}"
end

var PIECE = "0123456789abcdef"
var global_text = ""
var cases = {}

cases["string += in a local"] = def (n)
    var text = ""
    for i : 1 .. n text += PIECE end
    return size(text) / 16
end

cases["string .. in a local"] = def (n)
    var text = ""
    for i : 1 .. n text = text .. PIECE end
    return size(text) / 16
end

cases["string + twice in a local"] = def (n)
    var text = ""
    for i : 1 .. n text = text + PIECE + PIECE end
    return size(text) / 32
end

cases["string += in a global"] = def (n)
    for i : 1 .. n global_text += PIECE end
    return size(global_text) / 16
end

cases["string += in a captured local"] = def (n)
    var text = ""
    def add(piece) text += piece end
    for i : 1 .. n add(PIECE) end
    return size(text) / 16
end

cases["string += in a field"] = def (n)
    var holder = Holder()
    holder.text = ""
    for i : 1 .. n holder.text += PIECE end
    return size(holder.text) / 16
end

cases["string .. in a field"] = def (n)
    var holder = Holder()
    holder.text = ""
    for i : 1 .. n holder.text = holder.text .. PIECE .. i % 10 end
    return size(holder.text) / 17
end

cases["string += in a static"] = def (n)
    Holder.shared = ""
    for i : 1 .. n Holder.shared += PIECE end
    return size(Holder.shared) / 16
end

cases["string += in an inherited static"] = def (n)
    class Heir : Holder end
    Heir.shared = ""
    for i : 1 .. n Heir.shared += PIECE end
    return size(Heir.shared) / 16
end

cases["string += through module global"] = def (n)
    import global
    global.built = ""
    for i : 1 .. n global.built += PIECE end
    return size(global.built) / 16
end

cases["string += in a list and a map"] = def (n)
    var items = [""], table = {"text": ""}
    for i : 1 .. n
        items[0] += PIECE
        table["text"] += PIECE
    end
    return (size(items[0]) + size(table["text"])) / 32
end

cases["bytes filled"] = def (n)
    var data = bytes()
    for i : 1 .. n data.add(i, 4) end
    return size(data) / 4
end

cases["list emptied from the end"] = def (n)
    var items = numbers(n), last
    while items last = items.pop() end
    return n * last
end

cases["list emptied from the front"] = def (n)
    var items = numbers(n), last
    while items last = items.pop(0) end
    return last
end

cases["map emptied from its newest key"] = def (n)
    var table = squares(n)
    for key : range(n, 1, -1) table.remove(key) end
    return n - size(table)
end

cases["map emptied from its oldest key"] = def (n)
    var table = squares(n), oldest
    while table
        oldest = table.keys()()
        table.remove(oldest)
    end
    return oldest
end

cases["map of strings as a queue"] = def (n)
    var table = {}
    for i : 1 .. n table["key" .. i] = i end
    for i : 1 .. n
        for oldest : table.keys()
            table.remove(oldest)
            break
        end
        table["new" .. i] = i
    end
    return size(table)
end

cases["json.load"] = def (n)
    return size(json.load(record_text(n)))
end

cases["json.dump"] = def (n)
    var records = []
    for i : 1 .. n records.push({"on": [true, "a\n"]}) end
    return size(json.dump(records)) / size('{"on":[true,"a\\n"]},')
end

cases["cycles beside a live heap"] = def (n)
    var live = []
    for i : 1 .. n live.push([[i]]) end
    for i : 1 .. 5 * n
        var first = Holder(), second = Holder()
        first.other = second
        second.other = first
    end
    return size(live)
end

if size(_argv) < 3
    for name : cases.keys() print(name) end
else
    var n = int(_argv[2])
    if n > 0 assert(cases[_argv[1]](n) == n, "the case gave a wrong result") end
end
