# differs: it never looks in the working directory
import sys
sys.path().push("path")
import "nested/user" as user
print(user)  # expect: ['working directory', 'path']
