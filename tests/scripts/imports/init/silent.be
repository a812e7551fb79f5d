var this = module("silent")
this.init = def () end
return this
