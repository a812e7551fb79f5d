# flags: --env=tasmota
# Once mended, preinit.be loads the driver first.
load('drv.be')
print(Drv)
