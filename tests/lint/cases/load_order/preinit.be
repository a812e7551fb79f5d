import imported as one
var at_boot, also_elsewhere
global.published = one
load('common.bec')
compile('compiled.be', 'file')()
