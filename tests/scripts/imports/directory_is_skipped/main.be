# differs: the directory imports as nil
import tools
print(tools)  # expect: the file
import "tools/inner" as inner
print(inner)  # expect: inside the directory
