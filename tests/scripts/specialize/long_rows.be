# Blocks, `elif` chains and `var` lists too long to be linked one to the next.
# differs: at most 255 locals
def repeated(template, count)
  var text = ""
  for n : 1 .. count text += format(template, n, n) end
  return text
end

var steps = repeated("sum += 1 if sum == stop return -sum end ", 300)
var run = compile("return def (stop) var sum = 0 " + steps + "print(sum) end")()
run(0)                             # expect: 300
print(run(1), run(200), run(300))  # expect: -1 -200 -300

var arms = repeated("elif n == %d var found = %d return found ", 300)
var choose = compile("return def (n) if n == 0 return 0 " + arms + "else return -1 end end")()
print(choose(0), choose(1), choose(300), choose(301))  # expect: 0 1 300 -1

var names = repeated(", v%d = %d", 300)
print(compile("return def () var v0 = 0" + names + " return v0 + v150 + v300 end")()())
# expect: 450

var tests = repeated(" && n != %d", 100)
var is_outside = compile("return / n -> n != 0" + tests)()
print(is_outside(100), is_outside(101))  # expect: false true
