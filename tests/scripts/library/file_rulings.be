# Reads and writes may alternate, odd counts are harmless, and no failure is silent.
# differs: the reference aborts, or ignores the failure
import os
def error_of(f)
    try f() except .. as e, m return f"{e}: {m}" end
end

var file = open('data', 'w+')
file.write('abcdef')
print([file.read()], file.size())  # expect: [''] 6
file.seek(0)
file.read(2)
file.write('X')
print(file.read(1), file.tell())  # expect: d 4
file.write(bytes('59'))
file.seek(0)
print(file.read(-1))  # expect: abXdYf
file.seek(100)
print([file.read(), file.readline()], file.readbytes())  # expect: ['', ''] bytes('')

# A reader at the end sees what is added later.
var reader = open('data')
reader.read()
file.seek(6)
file.write('g' * 300 + '\nh')
file.flush()
print(size(reader.readline()), reader.read())  # expect: 301 h
print(error_of(/ -> reader.write('x')), reader.read(0) == '')  # expect: io_error: write failed true

# Dropping a file closes it at once.
open('dropped', 'w').write('kept')
print(open('dropped').read())  # expect: kept

print(error_of(/ -> open('data', 'wx')))  # expect: io_error: cannot open file 'data'
print(error_of(/ -> open('.').read()))  # expect: io_error: read failed: Is a directory
print(classof(file)().read())  # expect: nil
