# A captured local keeps its value however its block is left.
def with_break()
  var keep
  var i = 0
  while true
    var label = 'round ' + str(i)
    keep = / -> label
    if i == 2 break end
    i += 1
  end
  var other = 'unrelated'
  return keep()
end
print(with_break())
def with_continue()
  var fs = []
  var i = 0
  while i < 3
    i += 1
    var mine = i * 11
    fs.push(/ -> mine)
    if i < 3 continue end
  end
  return [fs[0](), fs[1](), fs[2]()]
end
print(with_continue())
# differs: this is one of the reference's faults; see docs/compatibility.md
