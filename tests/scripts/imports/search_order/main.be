# Built-in modules, then the importing file's directory, then sys.path() from last to first.
import sys
sys.path().push("first")
sys.path().push("last")
import math, everywhere, on_the_path, only_first
print(math)         # expect: <module: math>
print(everywhere)   # expect: beside main
print(on_the_path)  # expect: last
print(only_first)   # expect: beside only_first
import suffix
print(suffix)       # expect: no suffix
