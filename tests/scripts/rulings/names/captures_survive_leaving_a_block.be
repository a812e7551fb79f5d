# differs: they point at reused slots
def demo()
    var readers = []
    for i : 1 .. 3
        var tenfold = i * 10
        readers.push(/ -> [i, tenfold])
        if i == 1 continue end
        break
    end
    try
        var inner = "kept"
        readers.push(/ -> inner)
        raise "leave"
    except ..
        var other = "overwritten", another = "too"
    end
    var a = "a", b = "b", c = "c", d = "d"
    for read : readers print(read()) end
end
demo()
# expect: [1, 10]
# expect: [2, 20]
# expect: kept
