var m = module('mqtt')
m.sent = []
return m
