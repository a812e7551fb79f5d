# A small ray tracer: operator methods, statics, short-lived objects and real arithmetic.
import math

class Vec
    var x, y, z
    def init(x, y, z)
        self.x = x
        self.y = y
        self.z = z
    end
    def +(other) return Vec(self.x + other.x, self.y + other.y, self.z + other.z) end
    def -(other) return Vec(self.x - other.x, self.y - other.y, self.z - other.z) end
    def *(factor) return Vec(self.x * factor, self.y * factor, self.z * factor) end
    def -*() return Vec(-self.x, -self.y, -self.z) end
    static def dot(a, b) return a.x * b.x + a.y * b.y + a.z * b.z end
    def unit() return self * (1.0 / math.sqrt(Vec.dot(self, self))) end
end

class Sphere
    var center, radius, color, mirror
    def init(center, radius, color, mirror)
        self.center = center
        self.radius = radius
        self.color = color
        self.mirror = mirror
    end
    def distance(origin, direction)
        var offset = self.center - origin
        var along = Vec.dot(offset, direction)
        var inside = self.radius * self.radius - Vec.dot(offset, offset) + along * along
        if inside < 0 return nil end
        return along - math.sqrt(inside)
    end
    def normal(point) return (point - self.center).unit() end
end

class Floor
    static UP = Vec(0.0, 1.0, 0.0)
    var color, mirror
    def init(color, mirror)
        self.color = color
        self.mirror = mirror
    end
    def distance(origin, direction)
        if direction.y >= 0 return nil end
        return -origin.y / direction.y
    end
    def normal(point) return self.UP end
end

class Scene
    static EPSILON = 0.0001
    static MAX_BOUNCES = 3
    static SKY = Vec(0.2, 0.3, 0.5)
    static rays = 0
    var shapes, light
    def init(light)
        self.shapes = []
        self.light = light.unit()
    end
    def nearest(origin, direction)
        Scene.rays += 1
        var best, best_distance = 1e9
        for shape : self.shapes
            var distance = shape.distance(origin, direction)
            if distance != nil && distance > Scene.EPSILON && distance < best_distance
                best = shape
                best_distance = distance
            end
        end
        if best == nil return nil end
        return {"shape": best, "point": origin + direction * best_distance}
    end
    def trace(origin, direction, bounces)
        var hit = self.nearest(origin, direction)
        if hit == nil return Scene.SKY end
        var shape = hit["shape"], point = hit["point"]
        var normal = shape.normal(point)
        var brightness = 0.1
        if self.nearest(point, -self.light) == nil
            brightness += math.max(0.0, -Vec.dot(normal, self.light))
        end
        var color = shape.color * brightness
        if bounces < Scene.MAX_BOUNCES && shape.mirror > 0
            var reflected = direction - normal * (2 * Vec.dot(direction, normal))
            color += self.trace(point, reflected, bounces + 1) * shape.mirror
        end
        return color
    end
end

def main()
    var scene = Scene(Vec(-1.0, -2.0, 1.0))
    scene.shapes.push(Floor(Vec(0.5, 0.5, 0.5), 0.25))
    for i : 0 .. 5
        var center = Vec(i * 1.5 - 3.75, 0.75 + i % 2, 5.0 + i % 3)
        scene.shapes.push(Sphere(center, 0.75, Vec(i / 8.0, 0.5, 1 - i / 8.0), i % 2 * 0.5))
    end
    var eye = Vec(0.0, 1.5, 0.0), side = 190
    var total = Vec(0.0, 0.0, 0.0)
    for row : 0 .. side - 1
        for column : 0 .. side - 1
            var direction = Vec(real(column) / side - 0.5, 0.5 - real(row) / side, 0.75).unit()
            total += scene.trace(eye, direction, 0)
        end
    end
    print(f"{Scene.rays} rays, light {total.x:.1f} {total.y:.1f} {total.z:.1f}")
end

main()
