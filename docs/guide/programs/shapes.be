class Shape
  var name
  def show() print(self.name, self.area()) end
end

class Square : Shape
  var side
  def init(side) self.name = 'square' self.side = side end
  def area() return self.side * self.side end
end

Square(3).show()
