# With enough nesting inside each call, the C stack runs out before the limit on calls is reached.
# Each kind of loop, block and choice has to notice.
# flags: --max-depth=1000
# differs: has no such option
var again
def overflow(opening, closing)
  again = compile("return def (n) " + opening * 600 + "again(n)" + closing * 600 + " end")()
  try
    again(1)
  except .. as error
    print(error)
  end
end

overflow("while n ", " end")             # expect: runtime_error
overflow("for i : 0 .. n ", " end")      # expect: runtime_error
overflow("for i : [n] ", " end")         # expect: runtime_error
overflow("if n var m = n ", " end")      # expect: runtime_error
overflow("try ", " except 0 end")        # expect: runtime_error
overflow("1 + (n ? ", " : 0)")           # expect: runtime_error
