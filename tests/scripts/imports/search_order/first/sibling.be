return "beside only_first"
