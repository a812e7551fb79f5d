# Each operation, with each shape of operand and in each role, must give what it gives when both
# operands are calls. That reaches every member of the families of handlers.
import string

class Pair var a, b, other end
var ga, gb, checked = 0
def same(value) return value end

var lefts = ["a", "ga", "pair.a", "up_a", "same(a)"]
var rights = ["b", "gb", "pair.b", "up_b", "same(b)", "2"]

# A function of two values that has them ready in every shape, and then runs `body`.
def build(body)
  return compile("var up_a, up_b return def (a, b, pair) var result " ..
                 "up_a = a up_b = b ga = a gb = b pair.a = a pair.b = b " .. body .. " end",
                 "string", true)()
end

def outcome(function, a, b)
  if isinstance(a, list) a = a.copy() end
  try
    var result = function(a, b, Pair())
    return type(result) + " " + str(result)
  except .. as error, message
    return error + " " + message
  end
end

def fill(template, left, right)
  return string.replace(string.replace(template, "L", left), "R", right)
end

def check(template, model, samples)
  var expected = build(fill(model, "same(a)", "same(b)"))
  for left : lefts
    if left == "same(a)" && template != model && template[0] == "L" && template[1] == " "
      continue  # a call cannot be updated
    end
    for right : rights
      var actual = build(fill(template, left, right))
      for sample : samples
        var b = right == "2" ? 2 : sample[1]
        assert(outcome(actual, sample[0], b) == outcome(expected, sample[0], b),
               fill(template, left, right) .. " with " .. sample)
        checked += 1
      end
    end
  end
end

def check_roles(expression, samples)
  check("return " + expression, "return " + expression, samples)
  check("result = " + expression + " return result", "return " + expression, samples)
  check("if " + expression + " return true end return false",
        "return bool(" + expression + ")", samples)
end

var operands = [[7, 3], [-7, 0], [3, 3], [7.5, 2.5], [7, 0.5], ["a", "b"], [nil, 1]]
for operator : string.split("+ - * / % & | ^ << >>", " ")
  check_roles("L " + operator + " R", operands)
  check("L " + operator + "= R return L", "return L " + operator + " R", operands)
end
for operator : string.split("< <= > >= == !=", " ")
  check_roles("L " + operator + " R", operands)
end

var elements = [[[4, 5, 6], 1], [[4, 0, 6], -2], [[4], 3], ["text", 1], [{1: 2}, 1], [nil, 0]]
check_roles("L[R]", elements)
for value : ["9", "b", "same(9)"]
  var store = "L[R] = " + value + " return a"
  check(store, store, elements[0 .. 2])
end
for left : ["pair", "ga", "pair.a", "same(pair)"]
  for right : rights
    var store = build("ga = pair pair.a = pair " .. left .. ".other = " .. right ..
                      " return pair.other")
    assert(store(nil, 2, Pair()) == 2 && store(nil, 2, Pair()) == 2, left + " and " + right)
  end
end

print(checked)  # expect: 12570
