# An exception unwinds each call,
# which frees what the call held.
def average(marks)
  var total = 0
  for mark : marks total += mark end
  return total / size(marks)
end

try
  print(average([]))
except "divzero_error" as name, message
  print("caught", name)
end
print(average([7, nil]))
# expect error: type_error
