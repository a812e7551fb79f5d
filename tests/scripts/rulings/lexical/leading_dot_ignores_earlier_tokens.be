# differs: it picks up digits of the token before
print(1234567, .25)  # expect: 1234567 0.25
