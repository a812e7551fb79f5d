# Places eight queens so that none attacks another, by backtracking.
# Another size can be given: berry examples/queens.be 10

# `columns[row]` is where that row's queen stands.
def is_safe(columns, column)
    var row = size(columns)
    for earlier : columns.keys()
        var across = column - columns[earlier], down = row - earlier
        if across == 0 || across == down || across == -down
            return false
        end
    end
    return true
end

def solve(side, columns, on_solution)
    if size(columns) == side
        on_solution(columns.copy())
        return
    end
    for column : 0 .. side - 1
        if is_safe(columns, column)
            columns.push(column)
            solve(side, columns, on_solution)
            columns.pop()
        end
    end
end

def draw(columns)
    for column : columns
        print(". " * column + "Q" + " ." * (size(columns) - column - 1))
    end
end

var side = size(_argv) > 1 ? int(_argv[1]) : 8
var solutions = []
solve(side, [], / columns -> solutions.push(columns))
print(f"{size(solutions)} solutions for {side} queens")
if solutions
    draw(solutions[0])
end
