import string
class Drv end
var in_both, declared_here, also_elsewhere, published
