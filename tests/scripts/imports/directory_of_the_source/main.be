# An import looks beside the file whose text holds it, whoever calls. For compiled text, that is
# the working directory.
import "nested/loader" as loader
print(loader())                                  # expect: nested
print(compile("import compiled return compiled")())  # expect: working directory
