# flags: --env=tasmota
# preinit.be may have loaded the driver already.
load('drv.be')
print(Drv)
