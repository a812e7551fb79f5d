def restart() load('start.be') end
print(started)
