# differs: it loads the bytecode
var file = open("library.bec", "wb")
file.write(bytes("BECDFE04030000000000000000000000"))
file.close()
import library
print(library)  # expect: from source
