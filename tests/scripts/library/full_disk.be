# Data that cannot be written raise io_error, in whichever call finds it out.
# differs: the reference loses them silently
def error_of(f)
    try f() except .. as e, m return f"{e}: {m}" end
end
def pending()
    var file = open('/dev/full', 'r+')
    file.write('x')
    return file
end

print(error_of(/ -> pending().flush()))  # expect: io_error: flush failed: No space left on device
print(error_of(/ -> pending().close()))  # expect: io_error: close failed: No space left on device
print(error_of(/ -> pending().seek(0)))  # expect: io_error: flush failed: No space left on device
print(error_of(/ -> pending().size()))  # expect: io_error: flush failed: No space left on device
print(error_of(/ -> pending().read(1)))  # expect: io_error: flush failed: No space left on device
print(error_of(/ -> open('/dev/full', 'w').write('x' * 100000)))  # expect: io_error: write failed
