# differs: the stack overflows, and the exception is garbled
try
    import chicken
except .. as e, m
    print(type(e), type(m))  # expect: string string
end
import lazy_hen
print(lazy_hen.egg().hen.name)  # expect: hen
