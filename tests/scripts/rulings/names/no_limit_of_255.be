# differs: at most 255 of each
var names = [], numbers = [], declarations = ""
for i : 1 .. 1000
    names.push("v" .. i)
    numbers.push(i)
    declarations += f"var v{i} = {i}\n"
end
var sum = names.concat(" + ")
print(compile("do " + declarations + "return " + sum + " end")())        # expect: 500500
print(compile("do " + declarations + "return / -> " + sum + " end")()())  # expect: 500500
var parameters = names.concat(", "), arguments = numbers.concat(", ")
print(compile(f"def add({parameters}) return {sum} end return add({arguments})")())
# expect: 500500
