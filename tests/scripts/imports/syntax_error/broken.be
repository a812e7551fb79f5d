print("nothing of this file runs")
var = 1
