# The names that Tasmota adds.
