# An imported file's own names are locals. It shares the globals that exist.
import global
var shared = 1
import library
print(library, shared, global.contains("private"), global.contains("helper"))
# expect: 7 2 false false
