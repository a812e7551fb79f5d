# differs: it sums the digits
print(format("%.17g", 0.3))  # expect: 0.29999999999999999
print(0.75 == 3 / 4.0)       # expect: true
print(0.1 + 0.2 == 0.3)      # expect: false
print(1.5, 1., .5, 1e3, 1.e2, 2.5E-3, 1e999)  # expect: 1.5 1 0.5 1000 100 0.0025 inf
