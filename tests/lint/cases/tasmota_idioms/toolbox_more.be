import toolbox
toolbox.last = / l -> l[-1]
