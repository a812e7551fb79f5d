def fail(value)
    return value + 1

end
fail(nil)

# expect error: traceback_names_the_right_line.be:2:
# expect error: traceback_names_the_right_line.be:5:
# expect error: type_error: unsupported operand type(s) for +: 'nil' and 'int'
