import shapes, silent, counter, circular
import "lib/deep" as deep
import elsewhere

print(shapes.area(1, 2))                # finds: too-many-arguments
print(shapes.aera(1))                   # finds: unknown-member: of module 'shapes'; did you mean 'area'?
shapes.Square().grow()                  # finds: unknown-member
silent.greet()                          # finds: empty-module
counter.next()
counter.previous()                      # finds: unknown-member: of class 'Counter'
print(deep.value + 'a')                 # finds: invalid-operation
print(elsewhere.levle)                  # finds: unknown-member
print(circular.anything)
print(private)                          # finds: undeclared-name

class Tile : shapes.Square
    def use() return self.side + self.sied end          # finds: undeclared-member
end
