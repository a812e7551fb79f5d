def make(label)
    class Made
        static given = label
        def captured() return label end
    end
    return Made
end
var first = make("a"), second = make("b")
print(first == second, first.given, first().captured())  # expect: true b b
