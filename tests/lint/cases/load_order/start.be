# A user starts this file by hand.
var started
load('restart.be')
