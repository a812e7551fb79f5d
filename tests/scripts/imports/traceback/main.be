print("before")  # expect: before
import faulty
# expect error: main.be:2:
# expect error: faulty.be:2:
# expect error: divzero_error: division by zero
