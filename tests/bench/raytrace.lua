-- A small ray tracer: operator methods, statics, short-lived objects and real arithmetic.
local sqrt, max = math.sqrt, math.max

local Vec = {}
Vec.__index = Vec
local function vec(x, y, z) return setmetatable({x = x, y = y, z = z}, Vec) end
function Vec.__add(a, b) return vec(a.x + b.x, a.y + b.y, a.z + b.z) end
function Vec.__sub(a, b) return vec(a.x - b.x, a.y - b.y, a.z - b.z) end
function Vec.__mul(a, factor) return vec(a.x * factor, a.y * factor, a.z * factor) end
function Vec.__unm(a) return vec(-a.x, -a.y, -a.z) end
function Vec.dot(a, b) return a.x * b.x + a.y * b.y + a.z * b.z end
function Vec:unit() return self * (1.0 / sqrt(Vec.dot(self, self))) end

local Sphere = {}
Sphere.__index = Sphere
function Sphere.new(center, radius, color, mirror)
    return setmetatable({center = center, radius = radius, color = color, mirror = mirror}, Sphere)
end
function Sphere:distance(origin, direction)
    local offset = self.center - origin
    local along = Vec.dot(offset, direction)
    local inside = self.radius * self.radius - Vec.dot(offset, offset) + along * along
    if inside < 0 then return nil end
    return along - sqrt(inside)
end
function Sphere:normal(point) return (point - self.center):unit() end

local Floor = {UP = vec(0.0, 1.0, 0.0)}
Floor.__index = Floor
function Floor.new(color, mirror) return setmetatable({color = color, mirror = mirror}, Floor) end
function Floor:distance(origin, direction)
    if direction.y >= 0 then return nil end
    return -origin.y / direction.y
end
function Floor:normal() return self.UP end

local Scene = {EPSILON = 0.0001, MAX_BOUNCES = 3, SKY = vec(0.2, 0.3, 0.5), rays = 0}
Scene.__index = Scene
function Scene.new(light) return setmetatable({shapes = {}, light = light:unit()}, Scene) end
function Scene:nearest(origin, direction)
    Scene.rays = Scene.rays + 1
    local best, best_distance = nil, 1e9
    for _, shape in ipairs(self.shapes) do
        local distance = shape:distance(origin, direction)
        if distance and distance > Scene.EPSILON and distance < best_distance then
            best, best_distance = shape, distance
        end
    end
    if not best then return nil end
    return {shape = best, point = origin + direction * best_distance}
end
function Scene:trace(origin, direction, bounces)
    local hit = self:nearest(origin, direction)
    if not hit then return Scene.SKY end
    local shape, point = hit.shape, hit.point
    local normal = shape:normal(point)
    local brightness = 0.1
    if not self:nearest(point, -self.light) then
        brightness = brightness + max(0.0, -Vec.dot(normal, self.light))
    end
    local color = shape.color * brightness
    if bounces < Scene.MAX_BOUNCES and shape.mirror > 0 then
        local reflected = direction - normal * (2 * Vec.dot(direction, normal))
        color = color + self:trace(point, reflected, bounces + 1) * shape.mirror
    end
    return color
end

local function main()
    local scene = Scene.new(vec(-1.0, -2.0, 1.0))
    table.insert(scene.shapes, Floor.new(vec(0.5, 0.5, 0.5), 0.25))
    for i = 0, 5 do
        local center = vec(i * 1.5 - 3.75, 0.75 + i % 2, 5.0 + i % 3)
        table.insert(scene.shapes, Sphere.new(center, 0.75, vec(i / 8, 0.5, 1 - i / 8), i % 2 * 0.5))
    end
    local eye, side = vec(0.0, 1.5, 0.0), 190
    local total = vec(0.0, 0.0, 0.0)
    for row = 0, side - 1 do
        for column = 0, side - 1 do
            local direction = vec(column / side - 0.5, 0.5 - row / side, 0.75):unit()
            total = total + scene:trace(eye, direction, 0)
        end
    end
    print(string.format("%d rays, light %.1f %.1f %.1f", Scene.rays, total.x, total.y, total.z))
end

main()
