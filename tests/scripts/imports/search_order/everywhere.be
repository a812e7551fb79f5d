return "beside main"
