# Endless sequences. An iterator is a function that gives the next value each time it is called,
# and raises "stop_iteration" when there is none. `for` runs any such function.

def count_from(first)
    var last = first - 1
    return / -> last := last + 1
end

def keep(source, is_wanted)
    return def ()
        for value : source
            if is_wanted(value) return value end
        end
        raise "stop_iteration"
    end
end

def take(source, count)
    var values = []
    while size(values) < count values.push(source()) end
    return values
end

# Each prime that is found adds a filter for its multiples.
def primes()
    var candidates = count_from(2)
    return def ()
        var prime = candidates()
        candidates = keep(candidates, / n -> n % prime != 0)
        return prime
    end
end

def fibonacci()
    var current = 0, following = 1
    return def ()
        var value = current
        current = following
        following += value
        return value
    end
end

print("primes:        ", take(primes(), 12))
print("Fibonacci:     ", take(fibonacci(), 12))
print("the even ones: ", take(keep(fibonacci(), / n -> n % 2 == 0), 8))
