# A `deinit` that makes another instance of its class is recursion, and ends as recursion does.
# flags: --max-depth=200
# differs: the reference runs `deinit` only when it collects
# expect error: stack overflow
# exit: 0
var births = 0
class Hydra
    def deinit() births += 1 Hydra() end
end
Hydra()
print(births)  # expect: 200

# At the end of the program too.
var last = Hydra()
