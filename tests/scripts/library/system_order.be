# What was printed comes out before the output of a command.
# differs: the reference does not flush first
import os
print('first')  # expect: first
var status = os.system('echo', 'second', 2, '; exit 3')  # expect: second 2
print(status, os.system())  # expect: 768 -1
os.exit('not a number')
# exit: 255
