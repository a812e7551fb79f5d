# One site meets instances, parts, classes and modules, and its cache must notice each change.
class Base
  var name
  static kind = "base"
  def init() self.name = "base" end
  def describe() return "method" end
end
class Hiding : Base
  var extra, name
  def init() super(self).init() self.extra = "extra" end
end
class Holder static name = "static" end
var library = module("library")
library.name = "member"

def name_of(object) return object.name end
var names = []
for object : [Base(), Hiding(), super(Hiding()), Holder, library, Base()]
  names.push(name_of(object))
end
print(names)  # expect: ['base', 'base', nil, 'static', 'member', 'base']

var object = Base()
for pass : 1 .. 2
  print(object.describe(), object.kind)
  Base.describe = / -> "replaced"
  Base.kind = "changed"
end
# expect: method base
# expect: replaced changed

# The module's table grows, and moves.
for n : 1 .. 40
  library.("filler" .. n) = n
  library.name = n
  assert(name_of(library) == n)
end

# Old instances keep the base that they were made with.
class Other static kind = "other" end
var made = []
for base : [Base, Other]
  class Rebased : base end
  made.push(Rebased())
  for each : made print(Rebased.kind, each.kind) end
end
# expect: changed changed
# expect: other changed
# expect: other other
