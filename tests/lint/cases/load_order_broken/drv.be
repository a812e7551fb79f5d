class Drv end
