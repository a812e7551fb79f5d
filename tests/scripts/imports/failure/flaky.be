attempts += 1
if attempts == 1 raise "not_ready", str(attempts) end
return "ready"
