for name : ['drv'] load(name + '.be') end
