var shapes = module('shapes')
var private = 1
class Square var side end
shapes.area = / side -> side * side * private
shapes.Square = Square
return shapes
