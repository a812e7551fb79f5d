def candidate(name)
    try raise "inner", "noise" except .. end
    return name
end
try raise "outer", "signal" except candidate("a"), candidate("outer") as e, m print(e, m) end
# expect: outer signal
