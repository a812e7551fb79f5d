def account(balance)
  var deposit = def (n) balance += n end
  var teller = def ()
    return / -> balance
  end
  return [deposit, teller()]
end

var pair = account(10)
pair[0](5)
print(pair[1]())
