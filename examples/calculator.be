# An interpreter in miniature: text becomes tokens, tokens become a tree, and the tree is walked.
# `berry` runs this very file by the same three steps.
import string

def is_digit(character) return character >= "0" && character <= "9" end

# A token is a number, or a string of one character.
def scan(text)
    var tokens = [], at = 0
    while at < size(text)
        var start = at
        while at < size(text) && is_digit(text[at]) at += 1 end
        if at > start
            tokens.push(int(text[start .. at - 1]))
        else
            if text[at] != " " tokens.push(text[at]) end
            at += 1
        end
    end
    return tokens
end

class Number
    var value
    def init(value) self.value = value end
    def evaluate() return self.value end
    def tostring() return str(self.value) end
end

class Operation
    static ACTIONS = {
        "+": / a, b -> a + b,
        "-": / a, b -> a - b,
        "*": / a, b -> a * b,
        "/": / a, b -> a / b
    }
    var sign, left, right
    def init(sign, left, right)
        self.sign = sign
        self.left = left
        self.right = right
    end
    def evaluate() return self.ACTIONS[self.sign](self.left.evaluate(), self.right.evaluate()) end
    def tostring() return f"({self.sign} {self.left} {self.right})" end
end

# One method for each level of precedence, the loosest first.
class Parser
    var tokens
    def init(text) self.tokens = scan(text) end

    def whole()
        var tree = self.sum()
        if self.tokens self.fail("an operator") end
        return tree
    end

    def sum()
        var tree = self.product()
        while sign := self.take("+-") tree = Operation(sign, tree, self.product()) end
        return tree
    end

    def product()
        var tree = self.operand()
        while sign := self.take("*/") tree = Operation(sign, tree, self.operand()) end
        return tree
    end

    def operand()
        if type(self.peek()) == "int" return Number(self.tokens.pop(0)) end
        if !self.take("(") self.fail("a number") end
        var tree = self.sum()
        if !self.take(")") self.fail("')'") end
        return tree
    end

    def peek() return self.tokens ? self.tokens[0] : nil end

    # Removes and gives the next token if it is one of these signs.
    def take(signs)
        if type(self.peek()) == "string" && string.find(signs, self.peek()) >= 0
            return self.tokens.pop(0)
        end
        return nil
    end

    def fail(wanted)
        var found = self.tokens ? f"'{self.peek()}'" : "the end"
        raise "parse_error", f"expected {wanted}, found {found}"
    end
end

for text : ["1 + 2 * 3", "(1 + 2) * 3", "100 - 10 - 1", "2 * (3 + 4", "1 / (2 - 2)"]
    try
        var tree = Parser(text).whole()
        print(f"{text:-14s} {tree:-18s} {tree.evaluate()}")
    except "parse_error", "divzero_error" as error, message
        print(f"{text:-14s} {error}: {message}")
    end
end
