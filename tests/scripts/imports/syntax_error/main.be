# differs: it prints the error, and raises a garbled exception
import string
try
    import broken
except .. as e, m
    print(e, string.find(m, "broken.be:2: ") >= 0)  # expect: syntax_error true
end
import broken  # expect error: broken.be:2:
