# An import inside a function runs only when called, so this ring is sound.
var this = module("lazy_hen")
this.name = "hen"
this.egg = def () import lazy_egg return lazy_egg end
return this
