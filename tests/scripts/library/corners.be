# Corners in which the reference and the library agree.
import string
def error_of(f)
    try f() except .. as e, m return f"{e}: {m}" end
end

print(string.toupper('a'), string.tolower('['))  # expect: A [
print(error_of(/ -> bytes('AABB', -1)))  # expect: attribute_error: bytes object size is fixed and cannot be resized
print(error_of(/ -> bytes('AA').set(0, 1, 5)))  # expect: type_error: size must be -4, -3, -2, -1, 0, 1, 2, 3 or 4.
print(bytes('AA').set(-2, 1, 5), bytes('AA').get(-2, 5))  # expect: nil 0

var code = 'def () fresh = 1 end'
print(error_of(/ -> compile('return ' + code)))  # expect: nil
import strict
print(strict, error_of(/ -> compile('return ' + code)))
# expect: nil syntax_error: string:1: strict: no global 'fresh', did you mean 'var fresh'?
