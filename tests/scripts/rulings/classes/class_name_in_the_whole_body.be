class Base
    static own = _class
    static def from_static() return _class end
    def from_method() return _class end
    def from_closure() return (/ -> _class)() end
end
class Derived : Base end
print(Derived.own, Derived.from_static())               # expect: <class: Base> <class: Base>
print(Derived().from_method(), Derived().from_closure())  # expect: <class: Base> <class: Base>
