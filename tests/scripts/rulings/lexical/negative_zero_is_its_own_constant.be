# differs: the two become one constant
def zeros() return [0.0, -0.0] end
def reversed() return [-0.0, 0.0] end
print(zeros(), reversed())  # expect: [0, -0] [-0, 0]
