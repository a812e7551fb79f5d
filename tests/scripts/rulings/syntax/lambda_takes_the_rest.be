# differs: a syntax error
print((/ *rest -> rest)(1, 2))                        # expect: [1, 2]
print((/ first, *rest -> [first, rest])(1, 2, 3))     # expect: [1, [2, 3]]
print((/ first, *rest -> [first, rest])())            # expect: [nil, []]
