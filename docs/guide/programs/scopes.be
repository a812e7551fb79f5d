var limit = 3
def report(n)
  if n > limit
    var excess = n - limit
    print(excess)
  else
    var n = limit
    print(n)
  end
end
