import string
var greeter = module('greeter')
greeter.init = def (self) self.greet = / name -> string.toupper(name) return self end
return greeter
