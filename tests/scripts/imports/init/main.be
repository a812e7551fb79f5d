# The result of a module's init takes the module's place, and is cached.
import replaced  # expect: init got replaced
import replaced as again
import silent
import instance
print(replaced, again, silent, instance.calls)  # expect: result result nil 1
