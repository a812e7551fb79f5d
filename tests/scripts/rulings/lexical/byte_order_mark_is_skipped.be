print("after the mark")  # expect: after the mark
# differs: a byte order mark is an error
