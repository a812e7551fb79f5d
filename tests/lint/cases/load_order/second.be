print(Drv)
