# When objects die. Each counts the references to it, and goes with the last one.
import gc

class Resource
    var name, partner
    def init(name)
        self.name = name
        print("  open ", name)
    end
    def deinit() print("  close", self.name) end
end

print("A local goes when its function ends, even by an exception:")
def work()
    var log = Resource("log")
    raise "io_error", f"cannot write to {log.name}"
end
try
    work()
except "io_error" as error, message
    print("  " + message)
end

print("A shared object goes with its last owner:")
var owners = [Resource("cache")]
owners.push(owners[0])
while owners
    owners.pop()
    print(f"  {size(owners)} left")
end

print("An object that holds itself needs the cycle collector:")
var ring = Resource("ring")
ring.partner = ring
ring = nil
print("  still there")
gc.collect()
print("  collected")

# differs: the reference calls deinit only when its collector runs
