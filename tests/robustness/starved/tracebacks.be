def forever(n) return forever([n]) end
try forever(0) except 'runtime_error' print('too deep') end
try
    try {'key': 1}['kye'] except 'key_error' as e, m raise e, m end
except 'key_error' as e, m
    print(e, m)
end
class Account
    var balance
    def pay(amount, note) return self.balanse - amount end
end
try
    for n : [1] assert(n == 2, 'not ' + 'two') end
except 'assert_failed'
    call(/ who -> who.pay(3, 'a note'), [Account()])
end
