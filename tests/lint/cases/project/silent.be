def greet() print('hi') end
