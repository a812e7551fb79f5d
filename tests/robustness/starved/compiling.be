print(compile('def twice(x) return / -> x * 2 end return twice(4)()')())
for wrong : ['var a = (1 +', 'if 1 print("a") else if 2 end', 'prnit(1) break', 'f"{1 +}"']
    try compile(wrong) except 'syntax_error' as e, m print(m) end
end
compile('var total = 1 print(totl)')
