def packed() end
var in_both
