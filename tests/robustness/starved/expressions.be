def work(n, *rest)
    var s = 'ab' * 70, l = [n, rest], m = {n: s, 'k': [1.5]}
    for i : 1 .. 3
        s = s + str(i) + 'yz'
        s = s .. i
        s += 'tail'
        l.push(/ -> i + n)
        m[i] = l[0 .. 1]
        m['k'][0] += i
    end
    for key : m.keys() if (found := m.find(key)) l.insert(0, found) end end
    return f'{s[-9 ..]} {size(l):3d} {l[-1]()} {m["k"]}'
end
print(work(7, 'more', 2), 'a' + 'b' * 130 + 'c' == 'x', (1 .. 4).iter()())
