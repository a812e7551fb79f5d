# A spreadsheet: formulas are scanned a character at a time, parsed into trees and evaluated.
var MODULUS = 10007
var PRECEDENCE = {"<": 1, "+": 2, "-": 2, "*": 3}

def is_digit(c) return c >= "0" && c <= "9" end
def is_letter(c) return c >= "a" && c <= "z" end

def scan(text)
    var tokens = [], i = 0
    while i < size(text)
        var c = text[i], start = i
        i += 1
        if c == " " continue end
        if is_digit(c) || is_letter(c)
            while i < size(text) && (is_digit(text[i]) || is_letter(text[i])) i += 1 end
        end
        tokens.push(text[start .. i - 1])
    end
    tokens.push("end")
    return tokens
end

class Number
    var value
    def init(value) self.value = value end
    def evaluate(cells) return self.value end
end

class Reference
    var name
    def init(name) self.name = name end
    def evaluate(cells) return cells.find(self.name, 0) end
end

class Binary
    var operator, left, right
    def init(operator, left, right)
        self.operator = operator
        self.left = left
        self.right = right
    end
    def evaluate(cells)
        var a = self.left.evaluate(cells), b = self.right.evaluate(cells)
        if self.operator == "+" return (a + b) % MODULUS
        elif self.operator == "-" return (a + MODULUS - b) % MODULUS
        elif self.operator == "*" return a * b % MODULUS
        else return a < b ? 1 : 0
        end
    end
end

class Call
    static FUNCTIONS = {
        "max": / v -> v[0] > v[1] ? v[0] : v[1],
        "pick": / v -> v[0] != 0 ? v[1] : v[2]
    }
    var function, arguments
    def init(name, arguments)
        self.function = self.FUNCTIONS[name]
        self.arguments = arguments
    end
    def evaluate(cells)
        var values = []
        for argument : self.arguments values.push(argument.evaluate(cells)) end
        return self.function(values)
    end
end

class Parser
    var tokens, position
    def init(text)
        self.tokens = scan(text)
        self.position = 0
    end
    def peek() return self.tokens[self.position] end
    def take()
        self.position += 1
        return self.tokens[self.position - 1]
    end
    def operand()
        var token = self.take()
        if is_digit(token[0]) return Number(int(token)) end
        if token == "("
            var inner = self.expression(1)
            self.take()
            return inner
        end
        if self.peek() != "(" return Reference(token) end
        var arguments = []
        while self.take() != ")" arguments.push(self.expression(1)) end
        return Call(token, arguments)
    end
    def expression(weakest)
        var left = self.operand()
        while PRECEDENCE.find(self.peek(), 0) >= weakest
            var operator = self.take()
            left = Binary(operator, left, self.expression(PRECEDENCE[operator] + 1))
        end
        return left
    end
end

var seed = 29
def random(n)
    seed = seed * 48271 % 2147483647
    return seed % n
end

def formula(depth)
    var kind = depth == 0 ? random(2) : 2 + random(5)
    if kind == 0 return str(random(1000)) end
    if kind == 1 return "c" .. random(200) end
    var a = formula(depth - 1), b = formula(depth - 1)
    if kind == 2 return f"{a} + {b}" end
    if kind == 3 return f"({a} - {b})" end
    if kind == 4 return f"{a} * {b}" end
    if kind == 5 return f"max({a}, {b})" end
    return f"pick({a} < 5000, {b}, 7)"
end

def main()
    var check = 0
    for sheet : 1 .. 12
        var names = [], trees = [], cells = {}
        for i : 0 .. 199
            names.push("c" .. i)
            trees.push(Parser(formula(4)).expression(1))
        end
        for pass : 1 .. 15
            for i : trees.keys() cells[names[i]] = trees[i].evaluate(cells) end
        end
        for value : cells check += value end
    end
    print(check)
end

main()
