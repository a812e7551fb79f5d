try print(compile("1 +")) except .. as e print(e) end  # expect: syntax_error
