var compiled
