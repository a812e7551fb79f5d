# A file runs once for each name that it is imported under.
import counter          # expect: loading
import counter as again
import "counter.be" as other  # expect: loading
counter.push(1)
print(again, other)  # expect: [1] []
def inner() import counter return counter end
print(inner())  # expect: [1]
import nothing  # expect: returning nothing
import nothing
print(nothing)  # expect: nil
