var toolbox = module('toolbox')
toolbox.first = / l -> l[0]
return toolbox
