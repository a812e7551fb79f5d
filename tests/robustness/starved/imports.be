import 'modules/greeter' as greeter
import global
global.late = greeter.greet('hello')
print(global.late)
try import 'modules/broken' as broken except 'broken_error' as e, m print(m) end
import jsno
