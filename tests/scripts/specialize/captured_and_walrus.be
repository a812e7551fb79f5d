# Updates and `:=` on each kind of variable give what the plain handlers give.
# differs: it loses the assignment to `items`
def captured()
  var n = 100, s = "a"
  var show = / -> [n, s]
  n %= 7 n <<= 4 n &= 0x30 n = n + 1 n += 0.5
  s += "b" s = s .. n
  print(show())  # expect: [33.5, 'ab33.5']
  n += (n := 1) + 1
  print(show()[0])  # expect: 3
  try n %= 0 except .. as error print(error, n) end  # expect: divzero_error 3
end
captured()

def in_a_slot()
  var i = 0, total = 0, last
  while (i := i + 1) < 5 total += (last := i * i) end
  i += (i := 10)
  print(i, total, last)  # expect: 20 30 16
  var items = [1]
  print(size(items := items + [2]), items)  # expect: 2 [1, 2]
  try i := 1 / 0 except .. print(i) end     # expect: 20
end
in_a_slot()

var shared = "old"
print(shared := shared + "er", shared)  # expect: older older
print(7.5 % 2, -7 % 2.5, 7 % 2.0)       # expect: 1.5 -2 1
