# A captured variable lives in a cell,
# so it outlives the call that made it.
def make_counter()
  var count = 0
  return def ()
    count += 1
    return count
  end
end

var tick = make_counter()
print(tick(), tick())
tick = nil  # frees the function, then its cell
