class Base
    var name
    static var made = []
    static class Inner var x end
    def init(name) self.name = name Base.made.push(size(name)) end
    def tostring() return 'is ' + self.name end
    def hash() return 1 end
    def ==(other) return self.name == other.name end
    def member(key) return key + '?' end
    static def maker() return / -> _class end
end
def derive(base)
    class Derived : base
        def init(name) super(self).init(name + '!') end
        def ()(extra) return [self, extra] end
    end
    return Derived
end
var one = derive(Base)('one')
print(one(1), one.absent, {one: 1, Base('two'): 2}, Base.maker()(), super(one).name, Base.Inner())
print(derive(list)('x').size(), Base.made)
