# flags: --env=tasmota
load('drv.be')
load(tasmota.wd + 'packed.be')
tasmota.load('/lib/bare')
load('second.be')
tasmota.add_driver(Drv())               # finds: used-before-load: write 'global.Drv'
print(Drv, global.Drv)
def later() return packed() end         # finds: used-before-load: 'packed'
count += 1                              # finds: used-before-load: 'count'
print(string.toupper('a'))              # finds: used-before-load: add 'import string'
print(in_both)                          # finds: used-before-load

# Each of these may exist in time.
var declared_here
load('common.be')
load('imported.be')
load('compiled.be')
load('preinit.be')
print(declared_here, also_elsewhere, published, common, imported, compiled, at_boot)
