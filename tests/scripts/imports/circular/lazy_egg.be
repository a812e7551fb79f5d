import lazy_hen
var this = module("lazy_egg")
this.hen = lazy_hen
return this
