# Only `super(self).init` is excused. Any other `super` that gives nil has skipped a real `init`.
class Base def init() end end
class Other end

class Empty : Base def init() super().init() end end
class Wrong : Base def init() super(self, Other).init() end end
class Root def init() super(Root).init(self) end end

for kind : [Empty, Wrong, Root]
  try kind() except .. as error, message print(error, message) end
end
# expect: attribute_error 'nil' value has no method 'init'
# expect: attribute_error 'nil' value has no method 'init'
# expect: attribute_error 'nil' value has no method 'init'
