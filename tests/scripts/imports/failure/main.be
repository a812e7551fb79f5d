# A failure reaches the importer unchanged, and is not cached.
var attempts = 0
for i : 1 .. 3
    try
        import flaky
        print(flaky, attempts)
    except .. as e, m
        print(e, m)
    end
end
# expect: not_ready 1
# expect: ready 2
# expect: ready 2
try import absent except .. as e, m print(e, m) end
# expect: import_error module 'absent' not found
