# `input` gives each line without its LF, and then empty strings.
# differs: the reference returns garbage at the end
# stdin: first
# stdin: x
print([input('name? '), input(1), input(), input()])  # expect: name? ['first', 'x', '', '']
