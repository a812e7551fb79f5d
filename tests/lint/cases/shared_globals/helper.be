scale = 2                               # finds: strict-mode: in an imported file
return scale
